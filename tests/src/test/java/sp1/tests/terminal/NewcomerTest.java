package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;

/** The first ten minutes at the screen, with the real jar. */
class NewcomerTest {
  private static final String READY = "KEYBOARD FREE";
  private static final String INSTANT = Pty.SP1 + " --speed 0";

  @TempDir private Path folder;

  @Test
  void theStatusLineSaysHowToBeginWhatWentWrongAndWhatWaits() throws Exception {
    try (Pty pty = new Pty(folder, INSTANT)) {
      pty.await("To begin, type");
      pty.paste("2x\n");
      assertFalse(pty.await("A product needs its *: 2*x.").contains("To begin"));
      pty.paste("1+_\n");
      pty.await("The command continues");
      pty.paste("1; (7,8,...)\n");
      pty.await("The iteration waits");
      pty.paste("6é2\n");
      assertFalse(pty.await("CAN'T DO: CHARACTER 2, U+00E9").contains("62"));
      pty.paste("# a note\n>>> 6÷2\n3\n>>>x\t=\t5\nx²\n");
      pty.await("    6/2\n3\n    x = 5\n    x**2\n25\n");
    }
  }

  @Test
  void altMovesByWordsAndTypesNothing() throws Exception {
    try (Pty pty = new Pty(folder, INSTANT)) {
      pty.await(READY);
      pty.paste("10+20+30");
      pty.tmux("send-keys", "M-b", "M-b", "M-x", "1", "M-f", "5", "Enter");
      pty.await("    10+1205+30\n1245\n");
    }
  }

  @Test
  void checkColoursItsDiffOnATerminal() throws Exception {
    Files.writeString(folder.resolve("old.sp"), ">>> 1+1\n3\n");
    try (Pty pty = new Pty(folder, "NO_COLOR= " + Pty.SP1 + " check old.sp")) {
      pty.await("ended 1");
      assertTrue(pty.tmux("capture-pane", "-p", "-e").contains("\u001b[32m+2"));
    }
  }

  @Test
  void helpDoesNotKeepThePace() throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " --speed 0.01")) {
      pty.await(READY);
      pty.paste(")help\n");
      pty.await(")QUIT");
    }
  }

  @Test
  void theKeysOfAShellWork() throws Exception {
    Files.writeString(folder.resolve("me@home.txt"), ">>> radius=7\n");
    try (Pty pty = new Pty(folder, INSTANT)) {
      pty.await(READY);
      pty.paste(")lo\t");
      pty.await("    )load");
      pty.paste(" me\t");
      pty.await("    )load me@home.txt");
      pty.paste("\nradi\t");
      pty.await("    radius\n");
      pty.paste("+inte\t");
      pty.await("integer  integrate  intersection");
      pty.paste("\u00171+radius\n");
      pty.await("\n8\n");
      pty.paste("\u0012+rad");
      pty.await("Search back: +rad");
      pty.paste("\u0005");
      pty.awaitGone("Search back");
      for (String part : List.of("\u001b", "[", "D")) {
        pty.paste(part);
        Thread.sleep(50);
      }
      pty.paste("q");
      pty.await("    1+radiuqs");
      pty.press("C-l");
      assertTrue(pty.awaitGone(")load").contains("    1+radiuqs"));
    }
  }

  @Test
  void theJobCanBeSuspendedAndContinued() throws Exception {
    try (Pty pty = new Pty(folder, "sh -i")) {
      pty.paste(INSTANT + "\n");
      pty.await(READY);
      pty.paste("a=6\na\n");
      pty.await("A:  6");
      pty.press("C-z");
      pty.await("Stopped");
      pty.paste("fg\n");
      pty.await(READY);
      pty.paste("a*7\n");
      pty.await("A:  6\n    a*7\n42\n");
    }
  }

  @Test
  void narrowingClipsAReplyAndItSlidesSideways() throws Exception {
    try (Pty pty = new Pty(folder, INSTANT)) {
      pty.await(READY);
      pty.paste("(x+y)**7\n");
      List<String> wide = pty.await("7XY").lines().dropWhile(row -> !row.startsWith(" 7")).toList();
      pty.tmux("resize-window", "-x", "41", "-y", "24");
      pty.await("CLIPPED");
      pty.await(clipped(wide.get(0)) + "\n" + clipped(wide.get(1)) + "\n");
      pty.press("S-Right");
      pty.await("7XY  + Y\n");
      pty.press("C-d");
      assertTrue(
          pty.await("ended 0").contains(clipped(wide.get(0)) + "\n" + clipped(wide.get(1)) + "\n"));
    }
  }

  private static String clipped(String row) {
    return StringUtils.left(row, 41).stripTrailing();
  }

  @Test
  void noColorIsHeeded() throws Exception {
    try (Pty pty = new Pty(folder, "NO_COLOR=1 " + Pty.SP1)) {
      pty.await(READY);
      assertFalse(pty.tmux("capture-pane", "-p", "-e").contains("8;5;"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "HUP"})
  void aSignalLeavesThePictureAndThePaper(String signal) throws Exception {
    Files.writeString(folder.resolve("start"), "echo $$ > pid; exec " + INSTANT + " --svg p.svg");
    try (Pty pty = new Pty(folder, "sh start")) {
      pty.await(READY);
      pty.paste("6*7\n");
      pty.await("\n42\n");
      String pid = Files.readString(folder.resolve("pid")).strip();
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid).start().waitFor();
      assertTrue(pty.await("ended ").contains("    6*7\n42\n"));
      assertTrue(Files.readString(folder.resolve("p.svg")).contains(">42</text>"));
    }
  }

  @Test
  void thePaperStaysAfterwardsAndComesBackOnResuming() throws Exception {
    String sitting = INSTANT + " --resume log.txt";
    try (Pty pty = new Pty(folder, sitting + "; " + sitting)) {
      pty.await("To begin");
      pty.paste("a=6; a\n)quit\n");
      assertTrue(pty.await("Resumed log.txt").contains("    a=6; a\nA:  6\n"));
      pty.paste("a*7\n");
      pty.await("\n42\n");
      pty.press("C-d");
      assertTrue(pty.await("ended 0").contains("    a*7\n42\n"));
      assertEquals(0, Run.of("check", folder.resolve("log.txt")).status());
    }
  }

  @Test
  void aLogOfTheLispAtTheScreenPassesCheck() throws Exception {
    try (Pty pty = new Pty(folder, INSTANT + " lisp --log log.txt")) {
      pty.await(READY);
      pty.paste("cons (a\nb)\n");
      pty.await("(A . B)");
      pty.press("C-d");
      pty.await("ended 0");
      assertEquals(
          "1 transcript, 1 reply: 1 match, 0 differ\n",
          Run.of("check", folder.resolve("log.txt")).out());
    }
  }

  @Test
  void keysInLatin1AreNotDropped() throws Exception {
    try (Pty pty = new Pty(folder, INSTANT)) {
      pty.await(READY);
      pty.tmux("send-keys", "-H", "36", "f7", "32", "0d");
      pty.await("    6/2\n3\n");
    }
  }
}
