package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;

class ScreenTest {
  private static final String READY = "KEYBOARD FREE";

  @TempDir private Path folder;

  @Test
  void typingPastingAndTheUnderlineWorkInAnAsciiLocale() throws Exception {
    try (Pty pty = new Pty(folder, "LC_ALL=C " + Pty.SP1 + " --speed 0")) {
      pty.await(READY);
      pty.paste("\u001b[200~(~0)\r\n(¬5)\r2^10\nx=&\r\u001b[201~");
      pty.await("    (¬0)\n1\n    (¬5)\n0\n    2**10\n1024\n    x=&\nX=&\n");
      assertTrue(pty.tmux("capture-pane", "-p", "-e").contains("X=\u001b[4m&"));
      pty.paste("é");
      pty.await("U+00E9 IS NOT ON THE BALL");
      pty.press("F1");
      pty.await("THE EBCD KEYBOARD");
    }
  }

  @Test
  void attentionEndsALoopAndTheLogStillPasses() throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " --speed 0 --log log.txt")) {
      pty.await(READY);
      pty.paste("a=1\n1.1 go 1\na=2; procedure(1)\na=3\n");
      pty.await("WORKING 1s");
      pty.press("C-c");
      pty.await(READY);
      pty.paste("a\n");
      pty.await("A:  1");
      pty.press("C-d");
      pty.await("ended 0");
      assertEquals(
          "1 transcript, 1 reply: 1 match, 0 differ\n",
          Run.of("check", folder.resolve("log.txt")).out());
    }
  }

  @Test
  void theSheetFollowsAResizeAndScrollsBack() throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " --speed 0")) {
      pty.await(READY);
      pty.tmux("resize-window", "-x", "50", "-y", "12");
      pty.await("|" + "-".repeat(45) + "\n" + READY);
      pty.paste("(101,...,115)\n10**60\n");
      assertFalse(pty.await("1" + "0".repeat(48) + "_\n").contains("\n101\n"));
      pty.press("PageUp");
      pty.press("PageUp");
      pty.await("\n101\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {")quit\n", "\u0004", "kill"})
  void theTerminalIsRestoredOnEveryWayOut(String way) throws Exception {
    Files.writeString(folder.resolve("start"), "echo $$ > pid; exec " + Pty.SP1);
    try (Pty pty = new Pty(folder, "echo before; stty -g > old; sh start; stty -g | cmp - old")) {
      pty.await(READY);
      if (way.equals("kill")) {
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
            .orElseThrow()
            .destroy();
      } else {
        pty.paste(way);
      }
      assertTrue(pty.await("ended 0").contains("before"));
    }
  }

  @Test
  void lispUsesTheTypewriterToo() throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " lisp --speed 0")) {
      pty.await(READY);
      pty.paste("cons (a\nb)\n");
      pty.await("    cons (a\n    b)\n(A . B)\n");
    }
  }

  @Test
  void aDumbTerminalGetsPlainPaper() throws Exception {
    try (Pty pty = new Pty(folder, "TERM=dumb " + Pty.SP1)) {
      pty.paste("6*7\n");
      assertTrue(pty.await("\n42\n").contains("since TERM is dumb"));
    }
  }
}
