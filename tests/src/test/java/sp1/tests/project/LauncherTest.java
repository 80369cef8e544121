package sp1.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;
import sp1.tests.support.Shell;

/** The script that builds the jar and starts it. */
class LauncherTest {
  /** A checkout in the folder "first", whose Maven counts its runs and copies the real jar. */
  private static final String CHECKOUT =
      """
      mkdir -p bin first/terminal/src/main first/terminal/target
      mkdir -p first/transcripts/appendix first/transcripts/shows
      for file in sp1 pom.xml terminal/pom.xml terminal/src/main/java.options; do
        cp "$ROOT/$file" first/$file
      done
      echo 1 >first/terminal/src/main/warm-up.sp
      echo 'echo built >>../builds; cp "$ROOT/terminal/target/sp1.jar" terminal/target' >bin/mvn
      chmod +x bin/mvn
      PATH=$PWD/bin:$PATH
      """;

  @TempDir Path folder;

  private String output(String script) throws Exception {
    Run run = new Shell(folder).run("set -e; export ROOT='" + Run.ROOT + "'\n" + script, "");
    assertEquals(0, run.status(), run.out() + run.err());
    return run.out();
  }

  @Test
  void itReplaysTheAppendixThroughALink() throws Exception {
    String report =
        output("ln -s \"$ROOT/sp1\" link; ./link check \"$ROOT/transcripts/appendix\"; rm link");
    assertTrue(report.endsWith(" 0 differ\n"), report);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itRunsInLittleAddressSpace() throws Exception {
    assertTrue(output("ulimit -v 4000000; echo '6*7' | \"$ROOT/sp1\"").endsWith("42\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SP1_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void theUserMayChooseACollector(String variable) throws Exception {
    String flags =
        output(variable + "='-XX:+UseG1GC -XX:+PrintCommandLineFlags' \"$ROOT/sp1\" --version");
    assertTrue(flags.contains("+UseG1GC"), flags);
    assertFalse(flags.contains("Serial"), flags);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void anyFileCanBeNamedInAnyLocale(String locale) throws Exception {
    String script =
        """
        name=$(printf 'jos\\303\\251')
        echo '6*7' >"$name"
        unset LC_ALL LC_CTYPE
        %s "$ROOT/sp1" run "$name"
        rm "$name"
        """;
    assertTrue(output(script.formatted(locale)).endsWith("42\n"));
  }

  @Test
  void twoLaunchesMendAHalfWrittenJarOnceAndAMovedFolderGetsItsOwnArchive() throws Exception {
    assumeTrue(new Shell(folder).run("command -v flock", "").status() == 0);
    String script =
        """
        head -c 9999 "$ROOT/terminal/target/sp1.jar" >first/terminal/target/sp1.jar
        first/sp1 --version & first/sp1 --version
        wait $!
        mv first second
        echo '6*7' | SP1_JAVA_OPTIONS=-Xshare:on second/sp1
        ls second/terminal/target/*.jsa >archives
        """;
    assertTrue(output(CHECKOUT + script).endsWith("42\n"));
    assertEquals("built\n", new Shell(folder).read("builds"));
    assertEquals(2, new Shell(folder).read("archives").lines().count());
  }
}
