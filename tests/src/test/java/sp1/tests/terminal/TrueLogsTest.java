package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;
import sp1.tests.support.Shell;

/** The built jar keeps its logs true, and goes on talking, whatever the machine does. */
class TrueLogsTest {
  private static final String ENDLESS = "sum<i=1;9999999>gcd(x**i-1,x+i)";

  @TempDir private Path folder;
  private Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(folder);
  }

  private static void assertSays(String expected, String text) {
    assertTrue(text.contains(expected), text);
  }

  @Test
  void aLogHasOneWriterAndAKilledOneHoldsNobodyUp() throws Exception {
    Process first =
        new ProcessBuilder("sh", "-c", "exec " + Pty.SP1 + " --resume log.txt")
            .directory(folder.toFile())
            .start();
    first.getOutputStream().write("a=1; a\n".getBytes(StandardCharsets.UTF_8));
    first.getOutputStream().flush();
    first.inputReader().readLine();
    Run second = shell.run("sp1 --resume log.txt; sp1 check --update log.txt", "a=2\n");
    assertEquals(2, second.err().lines().filter(line -> line.contains("in use")).count());
    first.destroyForcibly().waitFor();
    assertEquals(0, shell.run("sp1 --resume log.txt", "1\n").status());
  }

  @Test
  void aCommandThatTheClockStoppedIsNotRunAgain() throws Exception {
    shell.run("sp1 --log log.txt --time-limit 1", "1\n%s\na=2; %1$s; 3\n".formatted(ENDLESS));
    Run resumed = shell.run("sp1 --resume log.txt --time-limit 0.001", "");
    assertEquals("3", resumed.replies().get(resumed.replies().size() - 1));
    assertEquals(List.of("5"), Run.typing(")load " + folder + "/log.txt\nws(2)+a\n").replies());
  }

  @Test
  void aLogKeepsWhatItReadAndATranscriptFindsWhatLiesBesideIt() throws Exception {
    shell.write("work/defs.sp", ")read more.sp\n");
    shell.write("work/more.sp", "a=7\n");
    shell.write("work/lesson.txt", ">>> )read more.sp\n    A=7\n>>> a\nA:  7\n");
    assertEquals(0, shell.run("sp1 check work/lesson.txt", "").status());
    shell.run("cd work; sp1 --log log.txt; rm defs.sp; echo a=8 > more.sp", ")read defs.sp\n");
    assertEquals(List.of("A:  7"), shell.run("sp1 --resume work/log.txt", "a\n").replies());
  }

  @Test
  void aLogKeepsWhatAProgramOfTheSystem360Read() throws Exception {
    String opening = "OPEN (POEM INPUT)\nRDS (POEM)\n";
    shell.write("deck.lisp", opening);
    shell.write("poem", "CSET (A 7)\n");
    shell.run("sp1 lisp --360 --log keys.txt", opening);
    shell.run("sp1 lisp --360 --log cards.txt deck.lisp; rm poem", "");
    for (String log : List.of("keys.txt", "cards.txt")) {
      assertEquals(0, shell.run("sp1 check " + log, "").status(), shell.read(log));
      assertSays("8", shell.run("sp1 lisp --360 --resume " + log, "EVAL ((ADD1 A) NIL)\n").out());
    }
  }

  @Test
  void aLongReplayShowsItsProgress() throws Exception {
    shell.write("log.txt", ">>> a=1\n>>> " + ENDLESS + "\n");
    try (Pty pty = new Pty(folder, shell.prepared("sp1 --speed 0 --resume log.txt"))) {
      pty.await("Replaying log.txt: typed line 2 of 2");
    }
  }

  @Test
  void attentionUnderLispTakesBackTheChange() throws Exception {
    try (Pty pty = new Pty(folder, shell.prepared("sp1 --speed 0 --log log.txt"))) {
      pty.await("To begin");
      pty.paste(")lisp\n(defun six () 6)\n(prog () (defun six () 7) again (go again))\n");
      pty.await("WORKING 1s");
      pty.press("C-c");
      pty.awaitGone("WORKING");
      pty.paste("(times (six) 111)\n");
      pty.await("666");
      pty.press("C-d");
      pty.await("ended 0");
    }
    assertEquals(0, shell.run("sp1 check log.txt", "").status());
  }

  @Test
  void aSavedWorkspaceKeepsWhatOutlivedItsHistory() throws Exception {
    String lines =
        """
        )lisp
        (defun twice (n) (times 2 n))
        )back
        )clear
        k(n)=k(n-1)+1, n > 0; k(0)=0
        k(20000)
        )undo
        k(40000)
        k(20000); k(40000)
        )save w.txt
        )clear
        )load w.txt
        ws
        )lisp
        (twice 4)
        """;
    List<String> replies = shell.run("sp1", lines).replies();
    assertSays("CAN'T DO", replies.get(3));
    assertEquals("40000", replies.get(replies.size() - 3));
    assertEquals("8", replies.get(replies.size() - 1));
    assertFalse(String.join("", replies).contains("DIFFERS"));
  }

  @Test
  void aTornLogIsMendedAndItsOriginalKept() throws Exception {
    byte[] torn = ">>> a=(1 if ¬(1=2) else 0)\n>>> a=12 if ¬".getBytes(StandardCharsets.UTF_8);
    torn[torn.length - 1] = 0;
    Files.write(folder.resolve("log.txt"), torn);
    Run run = shell.run("sp1 --resume log.txt", "a\n");
    assertEquals(List.of("A:  1"), run.replies());
    assertSays("Dropped from line 2", run.err());
    assertArrayEquals(torn, Files.readAllBytes(folder.resolve("log.txt.1")));
  }

  @Test
  void aSittingAtTheScreenIsJournalledForItsOwnerAlone() throws Exception {
    try (Pty pty = new Pty(folder, shell.prepared("sp1 --speed 0"))) {
      pty.await("To begin");
      pty.paste("a=6*7; a+1\n");
      pty.await("43");
      pty.press("C-d");
      pty.await("sp1 --last");
    }
    assertSays("A:  42", shell.run("sp1 --last", "a\n").out());
    assertEquals("rw-------", PosixFilePermissions.toString(permissionsOfOnlyJournal()));
  }

  @Test
  void theLatestTwentyJournalsAreKeptAndOnlyOfSittingsThatWantOne() throws Exception {
    for (int day = 10; day < 30; day++) {
      shell.write("state/sp1/197101%d-120000-1.txt".formatted(day), ">>> a=1\n");
    }
    Set<String> old = journals();
    shell.write("a.sp", "1\n");
    shell.run("sp1 --log a.txt; sp1 run a.sp; sp1 check a.txt", "1\n");
    sit("sp1 --speed 0 --no-journal");
    assertEquals(old, journals());
    sit("sp1 --speed 0");
    assertEquals(20, journals().size());
    assertFalse(journals().contains("19710110-120000-1.txt"));
  }

  private void sit(String command) throws Exception {
    try (Pty pty = new Pty(Files.createTempDirectory(folder, "pty"), shell.prepared(command))) {
      pty.await("To begin");
      pty.paste("6*7\n");
      pty.await("42");
      pty.press("C-d");
      pty.await("ended 0");
    }
  }

  private Set<String> journals() {
    return Set.of(folder.resolve("state/sp1").toFile().list());
  }

  private Set<PosixFilePermission> permissionsOfOnlyJournal() throws IOException {
    List<String> names = List.copyOf(journals());
    assertEquals(1, names.size());
    return Files.getPosixFilePermissions(folder.resolve("state/sp1/" + names.get(0)));
  }

  @Test
  void aJournalThatCannotBeWrittenCostsOnlyANotice() throws Exception {
    shell.write("state", "a file in the way");
    try (Pty pty = new Pty(folder, shell.prepared("sp1 --speed 0"))) {
      pty.await("To begin");
      pty.paste("6*7\n");
      pty.await("42");
      pty.await("No journal is kept");
    }
  }

  @Test
  void aPictureIsCalledAPictureAndParses() throws Exception {
    assertSays("Saved the picture", shell.run("sp1", "x\n)display p.svg\n").err());
    shell.run("sp1 lisp --svg s.svg", "(print \"a\u0001b\")\n");
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    assertEquals("svg", svg.parse(folder.resolve("s.svg").toFile()).getFirstChild().getNodeName());
  }

  @Test
  void aPictureKeepsToTheTimeLimit() throws Exception {
    shell.run("sp1 --log log.txt", "(x+y+z+1)**30\n");
    Run run = shell.run("sp1 --resume log.txt --time-limit 0.001", ")display p.svg\n");
    assertSays("Not written: p.svg: the time limit", run.err());
    assertFalse(Files.exists(folder.resolve("p.svg")));
  }

  @Test
  void updateKeepsAStrayByte() throws Exception {
    String page =
        "caf\u00c3\u00a9 \u00c2\u00ac \u00c3\u00a9 \u00ff\n```transcript\n>>> 1+1\n%d\n```\n";
    Path path =
        Files.writeString(folder.resolve("p.md"), page.formatted(3), StandardCharsets.ISO_8859_1);
    shell.run("sp1 check --update p.md", "");
    assertEquals(page.formatted(2), Files.readString(path, StandardCharsets.ISO_8859_1));
  }

  @Test
  void withTheHeapFullHelpSaveAndClearStillWork() throws Exception {
    StringBuilder lines = new StringBuilder();
    for (int i = 1; i <= 40; i++) {
      lines.append("u%1$d=(i*%1$d+2**99 for i in (1,...,20000)); length(u%1$d)\n".formatted(i));
    }
    Run run = shell.run("JVM=-Xmx32m; sp1", lines + ")help\n)save w.txt\n)clear\n(x+1)**2\n");
    assertSays("OUT OF MEMORY", run.out());
    assertSays("Saved the workspace", run.err());
    assertSays("cleared for good", run.err());
    assertSays("X  + 2X + 1", run.out());
  }

  @Test
  void aMachineThatGrantsNoDeepStackGetsASmallerOne() throws Exception {
    String rationed = "ulimit -v 4000000; MALLOC_ARENA_MAX=2; export MALLOC_ARENA_MAX; JVM=-Xmx1g;";
    assertEquals(List.of("42"), shell.run(rationed + " sp1", "6*7\n").replies());
  }
}
