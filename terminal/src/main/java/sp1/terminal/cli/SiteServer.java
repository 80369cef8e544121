package sp1.terminal.cli;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.StringUtils;

/** Serves the files of one folder, to this computer alone. */
final class SiteServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "txt", "text/plain; charset=utf-8",
          "svg", "image/svg+xml",
          "wasm", "application/wasm");
  private static final int NO_BODY = -1;

  private final Path folder;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts to serve. Port 0 is any free one. */
  SiteServer(Path folder, int port) throws IOException {
    this.folder = folder.toRealPath();
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  /** Serves on that port, or on a free one if it is taken. */
  static SiteServer preferring(Path folder, int port) throws IOException {
    try {
      return new SiteServer(folder, port);
    } catch (BindException taken) {
      return new SiteServer(folder, 0);
    }
  }

  int port() {
    return server.getAddress().getPort();
  }

  String address() {
    return "http://" + server.getAddress().getAddress().getHostAddress() + ":" + port() + "/";
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      boolean head = exchange.getRequestMethod().equals("HEAD");
      Optional<Path> file = file(exchange.getRequestURI().getPath());
      if (!head && !exchange.getRequestMethod().equals("GET")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, NO_BODY);
      } else if (file.isEmpty()) {
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, NO_BODY);
      } else {
        send(exchange, file.get(), head);
      }
    }
  }

  /** The file that a request names, unless dots or links lead out of the folder. */
  private Optional<Path> file(String path) {
    try {
      Path file = folder.resolve("." + path + (path.endsWith("/") ? "index.html" : ""));
      return Optional.of(file.toRealPath())
          .filter(real -> real.startsWith(folder) && Files.isRegularFile(real));
    } catch (IOException | InvalidPathException missing) {
      return Optional.empty();
    }
  }

  private static void send(HttpExchange exchange, Path file, boolean head) throws IOException {
    byte[] body = Files.readAllBytes(file);
    String extension = StringUtils.substringAfterLast(file.toString(), '.');
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
    headers.set("Content-Length", String.valueOf(body.length));
    headers.set("Cache-Control", "no-cache");
    boolean bare = head || body.length == 0;
    exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, bare ? NO_BODY : body.length);
    if (!bare) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }
}
