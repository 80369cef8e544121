package sp1.terminal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteServerTest {
  private Path site;
  private SiteServer server;

  @BeforeEach
  void serve(@TempDir Path folder) throws IOException {
    site = Files.createDirectory(folder.resolve("site"));
    server = new SiteServer(site, 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private HttpURLConnection request(String method, String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            URI.create(server.address() + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestMethod(method);
    return connection;
  }

  @ParameterizedTest
  @CsvSource({
    "index.html, ?a=b,      text/html; charset=utf-8",
    "a b.js,     a%20b.js,  text/javascript; charset=utf-8",
    "a.css,      a.css,     text/css; charset=utf-8",
    "a.txt,      a.txt,     text/plain; charset=utf-8",
    "a.svg,      a.svg,     image/svg+xml",
    "sp1.wasm,   sp1.wasm,  application/wasm"
  })
  void aFileComesWithItsType(String name, String path, String type) throws IOException {
    Files.writeString(site.resolve(name), "2741");
    assertEquals("2741", new String(request("GET", path).getInputStream().readAllBytes()));
    HttpURLConnection head = request("HEAD", path);
    assertEquals(type, head.getContentType());
    assertEquals(4, head.getContentLength());
    assertEquals(405, request("DELETE", path).getResponseCode());
  }

  @Test
  void nothingButTheFoldersFilesIsServed() throws IOException {
    Path outside = Files.writeString(site.resolveSibling("site.txt"), "private");
    Files.createSymbolicLink(site.resolve("link"), outside);
    for (String path :
        new String[] {"", ".", "no", "../site.txt", "%2e%2e/site.txt", "link", "%00"}) {
      assertEquals(404, request("GET", path).getResponseCode(), path);
    }
  }

  @Test
  void aTakenPortIsRefusedUnlessItWasOnlyPreferred() throws IOException {
    assertEquals("http://127.0.0.1:" + server.port() + "/", server.address());
    assertThrows(BindException.class, () -> new SiteServer(site, server.port()));
    try (SiteServer second = SiteServer.preferring(site, server.port())) {
      assertNotEquals(server.port(), second.port());
    }
  }
}
