package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.terminal.session.Shows;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;
import sp1.tests.support.VirtualDisplay;

/** The tour, the appendix and a teacher's lesson, on plain paper, a terminal and a window. */
class ShowsTest {
  private static final String LESSON =
      """
      # sp1: note A rule
      # sp1: note for a.
      >>> a=6
      # sp1: section Again
      >>> a; a=7
      A
      >>> )quit
      # sp1: note Try a+1
      """;

  @TempDir private Path folder;

  private Path lesson() throws Exception {
    return Files.writeString(folder.resolve("lesson.txt"), LESSON);
  }

  @Test
  void plainPaperHasCaptionsOnlyOnRequestAndALogNever() throws Exception {
    Path log = folder.resolve("log.txt");
    String paper = "    a=6\nAGAIN\n\n    a; a=7\nA\n";
    assertEquals(paper, Run.of("play", lesson()).out());
    assertEquals(
        "# A rule for a.\n" + paper + "# Try a+1\n",
        Run.of("play", lesson(), "--notes", "--log", log).out());
    assertFalse(Files.readString(log).contains("rule"));
  }

  @Test
  void everySectionOfTheAppendixIsListedAndIntroduced() {
    List<String> titles = Run.of("appendix", "--list").replies();
    assertEquals(List.of(14, "4) If-clauses"), List.of(titles.size(), titles.get(3)));
    assertTrue(Shows.appendix(List.of()).stream().noneMatch(it -> it.cue(0).caption().isEmpty()));
    assertTrue(Run.of("appendix", 14, "--notes").out().contains("(Differs: the paper misprints"));
  }

  @Test
  void theReadmesPictureIsTheTour() throws Exception {
    Path picture = folder.resolve("tour.svg");
    Run.of("tour", "--svg", picture, "--animate");
    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
    assertEquals(Files.readString(Run.ROOT.resolve("docs/tour.svg")), Files.readString(picture));
  }

  @Test
  void theAppendixIsSteeredAndEndsInACleanWorkspace() throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " appendix 5 1 --log log.txt")) {
      pty.await("Statements may be");
      pty.press("Space");
      pty.await("PAUSED");
      pty.press("Right");
      pty.await("section 2 of 2");
      pty.press("Left");
      pty.await("section 1 of 2");
      pty.press("Right");
      pty.await("section 2 of 2");
      pty.press("Right");
      pty.await("Your turn");
      pty.paste("y*7\n)undo\n)undo\ny*7\n");
      assertTrue(pty.await("\n21").contains("\n7Y"));
    }
    assertEquals(0, Run.of("check", folder.resolve("log.txt")).status());
  }

  @Test
  void onNarrowPaperTheCaptionIsBelowAndAttentionKeepsTheRules() throws Exception {
    Files.writeString(
        folder.resolve("wide.txt"),
        ">>> a=6%s+0\n# sp1: note %s\n>>> 1\n".formatted(" ".repeat(60), "Read on. ".repeat(20)));
    try (Pty pty = new Pty(folder, Pty.SP1 + " play wide.txt --speed 99")) {
      pty.await("\n│ Read on.");
      pty.press("C-c");
      pty.await("its rules stay");
      pty.paste("a*7\n");
      pty.await("\n42");
    }
  }

  @Test
  void theTourInAWindowEndsInACleanWorkspace() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      display.sp1("tour", "--window", "--quiet", "--speed", "0", "--log", "log.txt");
      display.focus("SCRATCHPAD");
      display.await("log.txt", ">>> )clear\n");
      display.type("f(2)\n");
      display.await("log.txt", ">>> f(2)\nF(2)\n");
    }
  }
}
