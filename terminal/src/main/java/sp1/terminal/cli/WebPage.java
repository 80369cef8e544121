package sp1.terminal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import sp1.terminal.files.FileProblem;

/** The command {@code web}: builds the checkout's page if it is stale, and serves it. */
final class WebPage {
  private static final int USUAL_PORT = 2741;

  /** The build stops short of the phase that would rewrite the running jar. */
  private static final String BUILD = " -B -q -Pweb -Dquick -pl terminal/web -am process-classes";

  private final Path jar;
  private final Path root;
  private final Path module;
  private final Path site;
  private final Path engine;

  /** In a checkout, the jar is in {@code terminal/target}. */
  private WebPage(Path jar) {
    this.jar = jar;
    root = jar.resolve("../../..").normalize();
    module = root.resolve("terminal/web");
    site = module.resolve("target/site");
    engine = site.resolve("sp1.wasm");
  }

  static WebPage ofThisCheckout() {
    String place = WebPage.class.getProtectionDomain().getCodeSource().getLocation().toString();
    WebPage page = new WebPage(Path.of(URI.create(place)));
    if (!page.jar.startsWith(page.root.resolve("terminal/target"))
        || !Files.exists(page.module.resolve("pom.xml"))) {
      throw new FileProblem("web", "the page is built from source, and this jar is in no checkout");
    }
    return page;
  }

  /** Serves until the process is ended or the thread is interrupted. */
  int serve(OptionalInt port, Streams streams) {
    try {
      if (isStale()) {
        streams.complain("building the page, which takes about two minutes");
        build();
      }
      try (SiteServer server =
          port.isPresent()
              ? new SiteServer(site, port.getAsInt())
              : SiteServer.preferring(site, USUAL_PORT)) {
        if (port.isEmpty() && server.port() != USUAL_PORT) {
          streams.complain(
              "port " + USUAL_PORT + " is taken, so the sittings kept at it will not show");
        }
        streams.out().println("The page is at " + server.address() + " until you type Ctrl-C.");
        streams.out().flush();
        Thread.currentThread().join();
      }
    } catch (BindException refused) {
      throw FileProblem.of("port " + port.orElse(USUAL_PORT), refused);
    } catch (IOException failure) {
      throw FileProblem.of(module.toString(), failure);
    } catch (UncheckedIOException failure) {
      throw FileProblem.of(module.toString(), new IOException(failure.getMessage()));
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return Status.WELL;
  }

  private boolean isStale() throws IOException {
    long built = engine.toFile().lastModified(); // It is 0 if the file is missing.
    try (Stream<Path> sources = Files.walk(module.resolve("src/main"))) {
      return Stream.concat(Stream.of(jar, module.resolve("pom.xml")), sources)
          .anyMatch(source -> source.toFile().lastModified() > built);
    }
  }

  private void build() throws IOException, InterruptedException {
    String command = (SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn") + BUILD;
    ProcessBuilder maven = new ProcessBuilder(List.of(command.split(" ")));
    try {
      if (maven.directory(root.toFile()).inheritIO().start().waitFor() != 0) {
        throw new FileProblem("web", "the build failed");
      }
    } catch (IOException missing) {
      throw new FileProblem("web", "the build needs Maven, and mvn could not be started");
    }
    // A build that finds nothing to compile leaves the old date, and would be run every time.
    Files.setLastModifiedTime(engine, FileTime.from(Instant.now()));
  }
}
