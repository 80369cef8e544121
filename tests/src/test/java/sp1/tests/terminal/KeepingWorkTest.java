package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.terminal.files.Fingerprint;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;

/** No slip of a user's may destroy a file. */
class KeepingWorkTest {
  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<String> names() {
    return Stream.of(folder.toFile().list()).sorted().toList();
  }

  private void assertPasses(Path log) {
    Run run = Run.of("check", log);
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void aReplayWritesNoFileAndYetLoadsWhatItSaved() throws IOException {
    Path log = folder.resolve("log.txt");
    Path saved = folder.resolve("w.txt");
    String lines = "a=1\n)save %s\n)save %s/no/x\n)clear\n)load %1$s\na\n";
    Run.typing(lines.formatted(saved, folder), "--log", log);
    file("w.txt", ">>> a=2\n");
    assertPasses(log);
    assertEquals(List.of("A:  1"), Run.typing(")load " + log + "\na\n").replies());
    Run.typing("", "--resume", log);
    assertEquals(">>> a=2\n", text("w.txt"));
    assertEquals(List.of("log.txt", "w.txt"), names());
  }

  @Test
  void aSecondLogKeepsTheFirstUnlessItExtendsIt() throws IOException {
    Path log = folder.resolve("today.txt");
    Run.typing("1\n", "--log", log);
    assertEquals("", Run.typing("1\n2\n", "--log", log).err());
    assertTrue(Run.typing("3\n", "--log", log).err().contains("is kept as " + log + ".1"));
    assertTrue(Run.typing("", "--log", log).err().contains("is kept as " + log + ".2"));
    assertEquals(">>> 1\n1\n>>> 2\n2\n", text("today.txt.1"));
    assertEquals(">>> 3\n3\n", text("today.txt.2"));
  }

  @Test
  void aLogOverItsOwnInputReadsAllOfItAndKeepsIt() throws Exception {
    String commands = "1+1\n".repeat(3) + "# padding\n".repeat(20_000) + "6*7\n";
    Path input = file("in.sp", commands);
    Process process =
        new ProcessBuilder("sh", "-c", Pty.SP1 + " --log in.sp < in.sp")
            .directory(folder.toFile())
            .start();
    assertEquals(0, process.waitFor());
    assertEquals(commands, text("in.sp.1"));
    assertTrue(Files.readString(input).endsWith(">>> 6*7\n42\n"));
  }

  @Test
  void saveKeepsWhatItWouldReplaceAndNamesBothFiles() throws IOException {
    Path saved = file("w.txt", "my thesis\n");
    Run run = Run.typing("a=1\n)save %s\nb=2\n)save %1$s\n)clear\n)save %1$s\n".formatted(saved));
    assertEquals(List.of(), run.replies());
    assertEquals(List.of("w.txt", "w.txt.1", "w.txt.2"), names());
    assertEquals("my thesis\n", text("w.txt.1"));
    assertTrue(text("w.txt.2").endsWith(">>> a=1\n>>> b=2\n"));
    assertTrue(run.err().contains("Saved the workspace in " + saved + ". The old"), run.err());
  }

  @Test
  void saveLeavesTheLogOfTheConversationAlone() throws IOException {
    Path log = folder.resolve("log.txt");
    assertTrue(Run.typing(")save " + log + "\n2\n", "--log", log).err().contains("Not saved"));
    assertEquals(">>> )save " + log + "\n>>> 2\n2\n", text("log.txt"));
  }

  @Test
  void aPictureKeepsWhatItWouldReplace() throws IOException {
    Run.typing("1\n", "--svg", file("p.svg", "art"));
    assertEquals("art", text("p.svg.1"));
    assertTrue(text("p.svg").startsWith("<svg"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"me@home.txt", "a[1].txt", "x^2 {b}.txt", "Notes~"})
  void aFileNameIsTakenAsTyped(String name) {
    Path log = folder.resolve("log");
    String lines = "a=5\n)save %s\n)clear\n)load %1$s\na\n".formatted(folder.resolve(name));
    assertEquals(List.of("A:  5"), Run.typing(lines, "--log", log).replies());
    assertEquals(Set.of("log", name), Set.copyOf(names()));
    assertPasses(log);
  }

  @Test
  void aFileUnderTheNameThatTheBallStruckStillLoads() throws IOException {
    file("a<1>.txt", ">>> a=5\n");
    assertEquals(List.of("A:  5"), Run.typing(")load " + folder + "/a[1].txt\na\n").replies());
  }

  @Test
  void undoTakesBackALoadWhole() throws IOException {
    Path saved = file("w.txt", ">>> a=2\n>>> a=3\n");
    assertEquals(
        List.of("A:  3", "A:  1", "A"),
        Run.typing("a=1\n)load " + saved + "\na=4\n)undo\na\n)undo\n)undo\na\n)undo\n)undo\na\n")
            .replies());
  }

  @Test
  void aLogIsResumedEvenAfterQuitAndAtAnotherWidth() throws IOException {
    Path log = folder.resolve("log.txt");
    Run.typing("a=10**40\na\n)quit\n", "--resume", log, "--width", 20);
    String first = text("log.txt");
    Run second = Run.typing("a+1\n", "--resume", log);
    assertTrue(second.out().startsWith("    a=10**40\n    a\n\nA:"), second.out());
    assertTrue(second.out().endsWith("    a+1\n1" + "0".repeat(39) + "1\n"), second.out());
    assertTrue(text("log.txt").startsWith(first));
    assertEquals("1 transcript, 2 replies: 2 match, 0 differ\n", Run.of("check", log).out());
    assertEquals(second.out(), Run.of("run", log).out());
    assertEquals(List.of("log.txt"), names());
  }

  @Test
  void resumeRefusesAFileThatIsNoTranscript() throws IOException {
    assertEquals(2, Run.typing("1\n", "--resume", file("c.sp", "a=1\n")).status());
    assertEquals("a=1\n", text("c.sp"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void updateTouchesOnlyTheTranscriptBlocksOfAPage(String lineEnd) throws IOException {
    String page =
        """
        \ufeff# Title

        ```transcript
        >>> a=1; a+1
        %s
        ```

        Prose, café.
        ```python
        >>> 1+1
        5
        ```
        - A list:

          ~~~ transcript
          >>> a
        %s  ~~~
        The end""";
    Path path = file("page.md", page.formatted("3", "").replace("\n", lineEnd));
    assertTrue(Run.of("check", folder).out().contains("page.md:4: the reply differs"));
    assertEquals(0, Run.of("check", "--update", path).status());
    assertEquals(page.formatted("2", "  A\n").replace("\n", lineEnd), text("page.md"));
    assertEquals(List.of("page.md"), names());
  }

  @Test
  void updateKeepsAFileWhoseProseItWouldDrop() throws IOException {
    Run.of("check", "--update", file("notes.txt", ">>> 1+1\n2\nSo it adds.\n"));
    assertEquals(">>> 1+1\n2\nSo it adds.\n", text("notes.txt.1"));
  }

  @Test
  void aLogOfTheLispAlonePassesCheckAndIsResumed() throws IOException {
    Path log = folder.resolve("log.txt");
    String deck =
        """
        define (((add (lambda (a) `(,@a "b^"))
        )))

        (add '(a@))
        (read)
        datum
        (car 1)
        (expt 7 200)
        """;
    Run run = Run.typing(deck, "lisp", "--log", log);
    assertTrue(run.out().startsWith("(ADD)\n(A@ b^)\nDATUM\nERROR IN CAR"), run.out());
    assertEquals("1 transcript, 5 replies: 5 match, 0 differ\n", Run.of("check", log).out());
    assertTrue(Run.typing("add ((1))\n", "lisp", "--resume", log).out().endsWith("\n(1 b^)\n"));
    assertEquals("1 transcript, 6 replies: 6 match, 0 differ\n", Run.of("check", log).out());
  }

  @Test
  void aReplayLoadsWhatTheLogLoadedThoughTheFileHasChanged() throws IOException {
    Path log = folder.resolve("log.txt");
    Path saved = folder.resolve("v.txt");
    Run.typing("a=1\n)save " + saved + "\n");
    Run.typing(")load %s\na=a+1\n)save %1$s\n".formatted(saved), "--resume", log);
    Run.typing("a=9\n)save " + saved + "\n");
    assertEquals(List.of("A:  2"), Run.typing("a\n", "--resume", log).replies());
    assertPasses(log);
    Files.delete(folder.resolve("v.txt.1"));
    assertPasses(log);
  }

  @Test
  void anOlderLogFindsItsFileByFingerprintOrSaysThatItHasChanged() throws IOException {
    String comment = Fingerprint.of(List.of("a=1")).comment();
    Path commands = file("c.sp", "a=1\n");
    Path log = file("log.txt", comment + ">>> )read " + commands + "\n    A=1\n>>> a\nA:  1\n");
    assertPasses(log);
    file("c.sp", "a=2\n");
    assertTrue(Run.of("check", log).out().contains("THAT FILE HAS CHANGED"));
  }

  @Test
  void updateRefusesAPageWithAnOpenBlockAndKeepsDroppedCommands() throws IOException {
    String page = "```transcript\n>>> 1\n1\n\nProse.\n```sh\nls\n```\n";
    assertEquals(2, Run.of("check", "--update", file("open.md", page)).status());
    assertEquals(page, text("open.md"));
    Run.of("check", "--update", file("u.sp", ">>> a=2\nB=3\n"));
    assertEquals(">>> a=2\nB=3\n", text("u.sp.1"));
  }

  @Test
  void aResumedLispListensAfterStop() {
    Path log = folder.resolve("log.txt");
    Run.typing("stop\n", "lisp", "--resume", log);
    assertEquals("3\n", Run.typing("(plus 1 2)\n", "lisp", "--resume", log).out());
    assertPasses(log);
  }
}
