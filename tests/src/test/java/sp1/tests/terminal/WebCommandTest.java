package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.tests.support.Run;
import sp1.tests.support.Shell;

/** The command {@code web}, in a checkout whose Maven only pretends to build. */
class WebCommandTest {
  private static final String SITTINGS =
      """
      web() {
        '%s/bin/java' -jar terminal/target/sp1.jar web --port 0 >said 2>&1 &
        until grep -q Ctrl-C said || ! kill -0 $! 2>/dev/null; do sleep 0.05; done
        kill $! 2>/dev/null; wait; sed 's/:[0-9][0-9]*/:N/' said; rm said
      }
      mkdir -p terminal/target terminal/web/src/main && cp '%s/terminal/target/sp1.jar' terminal/target
      chmod +x bin/mvn; PATH=$PWD/bin:$PATH
      web
      touch terminal/web/pom.xml; web; web
      touch terminal/web/src/main/page.js; echo 'exit 1' >>bin/mvn; web
      """;

  @Test
  void thePageIsBuiltOnlyInACheckoutAndWhenItIsStale(@TempDir Path folder) throws Exception {
    Shell shell = new Shell(folder);
    shell.write(
        "bin/mvn",
        "#!/bin/sh\nmkdir -p terminal/web/target/site; touch terminal/web/target/site/sp1.wasm\n");
    assertEquals(
        """
        sp1: web: the page is built from source, and this jar is in no checkout
        sp1: building the page, which takes about two minutes
        The page is at http://127.0.0.1:N/ until you type Ctrl-C.
        The page is at http://127.0.0.1:N/ until you type Ctrl-C.
        sp1: building the page, which takes about two minutes
        sp1: web: the build failed
        """,
        shell.run(SITTINGS.formatted(System.getProperty("java.home"), Run.ROOT), "").out());
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsBuilt() {
    assertTrue(Run.of("web", "--port", "65536").err().contains("from 0 to 65535"));
    assertTrue(Run.of("web", "page").err().contains("nothing but --port"));
    assertTrue(Run.of("tour", "--port", "1").err().contains("goes with web"));
  }
}
