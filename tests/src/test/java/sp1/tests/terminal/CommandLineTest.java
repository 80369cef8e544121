package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;

class CommandLineTest {
  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void runPrintsThePaper() throws IOException {
    assertEquals(
        new Run(0, "    x<1>=2**3\n    y@x<1>+1\n9\n", ""),
        Run.of("run", file("a b.sp", "# note\nx[1]=2^3\ny@x[1]+1\n")));
  }

  @Test
  void aRefusalMakesTheStatus1AndTheRunGoesOn() {
    assertEquals(
        new Run(1, "    1/0\nCAN'T DO: DIVISION BY ZERO\n    2\n2\n", ""), Run.typing("1/0\n2\n"));
  }

  @Test
  void quitEndsTheRun() {
    assertEquals(List.of("1"), Run.typing("1\n)quit\n2\n").replies());
  }

  @Test
  void aForeignCharacterIsReportedWithItsPlace() {
    assertEquals("sp1: -:2:3: 'é' (U+00E9) is not on the ball\n", Run.typing("1\nx+é\n").err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "run missing",
        "check",
        "check missing",
        "appendix 15",
        "--width x",
        "--speed -1",
        "frob",
        "--encoding x"
      })
  void badUsageIsStatus2(String line) {
    Run run = Run.of((Object[]) line.split(" "));
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("sp1: "), run.err());
  }

  @Test
  void aFolderWithNoTranscriptIsStatus2() {
    assertEquals(2, Run.of("check", folder).status());
  }

  @Test
  void checkShowsADifferenceAndUpdateMendsIt() throws IOException {
    Path fixture = file("f.txt", "# sums\n>>> 1+1\n3\n# end\n");
    Run run = Run.of("check", folder);
    assertEquals(1, run.status());
    assertTrue(run.out().contains("f.txt:2:") && run.out().contains("\n-3\n+2\n"), run.out());
    assertEquals(0, Run.of("check", "--update", fixture).status());
    assertEquals("# sums\n>>> 1+1\n2\n# end\n", Files.readString(fixture));
  }

  @Test
  void updateLeavesTheAppendixAlone() throws IOException {
    String altered =
        Files.readString(Run.ROOT.resolve("transcripts/appendix/01-conversation.txt"))
            .replace("X:  5", "X:  6");
    Path copy = file("01-conversation.txt", altered);
    assertEquals(2, Run.of("check", "--update", copy).status());
    assertEquals(altered, Files.readString(copy));
  }

  @Test
  void aLogPassesCheckAtItsOwnWidth() {
    Path log = folder.resolve("log.txt");
    Run.typing("(x+y)**9\nx=&\na=_\n1\n(1,...)\n\né\n", "--width", 30, "--log", log);
    assertEquals("1 transcript, 5 replies: 5 match, 0 differ\n", Run.of("check", log).out());
  }

  @Test
  void theAppendixAsATranscriptPassesCheck() {
    assertEquals(0, Run.typing(Run.of("appendix", "--transcript").out(), "check", "-").status());
  }

  @Test
  void thePictureEscapesTextAndOverstrikesTheMark() throws IOException {
    Path picture = folder.resolve("sheet.svg");
    Run.typing("x<1>=&\n", "--svg", picture);
    String svg = Files.readString(picture);
    assertTrue(svg.contains(">x&lt;1&gt;=&amp;</text>"), svg);
    assertTrue(
        svg.contains("<text x=\"90\" y=\"50\" textLength=\"9\" xml:space=\"preserve\">_</text>"),
        svg);
  }

  @Test
  void aLoadSaysWhichReplyNowDiffers() throws IOException {
    assertEquals(
        List.of("THE REPLY NOW DIFFERS AT LINE 2: A", "A:  1"),
        Run.typing(")load " + file("w.txt", ">>> a=1\n>>> a\nA:  2\n") + "\na\n").replies());
  }

  @Test
  void aFailedLoadLeavesTheWorkspace() throws IOException {
    List<String> replies =
        Run.typing("a=1\n)load missing\n)load " + file("c.sp", "a=2") + "\na\n").replies();
    assertEquals("CAN'T DO: MISSING: NO SUCH FILE OR FOLDER", replies.get(0));
    assertEquals("A:  1", replies.get(2));
  }

  @Test
  void readTypesAFileAndStopsOneThatReadsItself() throws IOException {
    Path commands = file("c.sp", "a=a+1\n)read " + folder.resolve("c.sp"));
    assertEquals(
        List.of("CAN'T DO: FILES MAY READ ONE ANOTHER AT MOST 20 DEEP", "A:  20"),
        Run.typing("a=0\n)read " + commands + "\na\n").replies());
  }

  @Test
  void lispRunsADeck() throws IOException {
    assertEquals(
        new Run(0, "(A . B)\n*T*\n", ""),
        Run.of("lisp", file("deck", "CONS(A,\n B))\n(ATOM 1)\nSTOP")));
  }

  /** Written by the first release. It must open in every later one. */
  @Test
  void aWorkspaceOfVersion1Opens() {
    Path saved = Run.ROOT.resolve("transcripts/stored/version-1.txt");
    assertEquals(
        List.of("SQUARE(3):  9", "24", "21"),
        Run.typing(")load " + saved + "\nsquare(3); 4!; ws(1)\n").replies());
  }
}
