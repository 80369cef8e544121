package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.tests.support.Run;
import sp1.tests.support.VirtualDisplay;

class WindowTest {
  private static final String TITLE = "SCRATCHPAD/1";
  private static final String LOG = "log.txt";

  @TempDir private Path folder;

  @Test
  void typingCopyingPastingAndAttentionLeaveALogThatReplays() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      Process sp1 = display.sp1("--window", "--quiet", "--speed", "0", "--log", LOG);
      String window = display.focus(TITLE);
      display.type("2^10\n");
      display.await(LOG, "1024");
      display.xdotool("sleep", "0.5", "mousemove", "--window", window, "5", "100");
      display.xdotool("mousedown", "1", "mousemove_relative", "0", "700", "mouseup", "1");
      display.press("ctrl+c");
      display.press("ctrl+v");
      display.await(LOG, "1024\n1024\n");
      display.type("a=1\n1.1 go 1\na=2; procedure(1)\n");
      display.xdotool("sleep", "1.5", "key", "ctrl+c");
      display.type("a\n");
      display.await(LOG, "A:  1");
      display.press("ctrl+d");
      assertEquals(0, statusOf(sp1));
      assertTrue(Run.of("check", folder.resolve(LOG)).out().contains(" 0 differ"));
    }
  }

  @Test
  void aSelectionScrollsAndStaysOnItsTextAndAValueCanBeCopied() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      display.sp1("--window", "--quiet", "--speed", "0", "--log", LOG);
      String window = display.focus(TITLE);
      display.type("7*6\n" + "\n".repeat(40) + "x+1\n");
      display.await(LOG, "X + 1");
      display.xdotool("sleep", "0.5", "mousemove", "--window", window, "100", "500");
      display.xdotool("mousedown", "1", "mousemove", "--window", window, "100", "0", "sleep", "1");
      display.xdotool("mouseup", "1", "key", "Next", "sleep", "0.3", "key", "ctrl+c");
      display.type("5*5\n");
      display.await(LOG, "25");
      display.press("ctrl+v");
      display.await(LOG, "25\n>>>     7*6\n42\n");
      display.xdotool("sleep", "0.3", "key", "ctrl+shift+t", "sleep", "0.3");
      display.type("1000+");
      display.xdotool("key", "ctrl+v", "Return");
      display.await(LOG, "1042");
    }
  }

  @Test
  void savingRemembersItsFileAndOpeningAsksAboutUnsavedRules() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      display.sp1("--window", "--quiet", "--speed", "0", "--log", LOG);
      display.focus(TITLE);
      display.type("a=1234\n)save kept.sp1\nb=5678\nb\n");
      display.await(LOG, "B:  5678");
      display.xdotool("sleep", "0.3", "key", "ctrl+s");
      display.await("kept.sp1", "5678");
      display.type("c=9\nc\n");
      display.await(LOG, "C:  9");
      display.xdotool("sleep", "0.3", "key", "ctrl+o");
      assertFalse(display.xdotool("search", "--sync", "--name", "Unsaved work").isEmpty());
    }
  }

  @Test
  void closingInTheMiddleOfAReplyLosesNoneOfIt() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      Process sp1 = display.sp1("--window", "--quiet", "--log", LOG, "--svg", "sheet.svg");
      display.focus(TITLE);
      display.type("(1001,...,1060)\n");
      display.xdotool("sleep", "1", "key", "ctrl+q");
      assertEquals(0, statusOf(sp1));
      display.await(LOG, "\n1059\n");
      display.await("sheet.svg", ">1059<");
    }
  }

  @Test
  void withNoDisplayItSaysSoAndStartsNoLog() throws Exception {
    Run run = Run.of("--window", "--log", folder.resolve(LOG));
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count());
    assertFalse(Files.exists(folder.resolve(LOG)));
  }

  @Test
  void aPipeLoadsNothingOfTheWindow() throws Exception {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      Process sp1 = display.start(ArrayUtils.insert(1, VirtualDisplay.command(), "-verbose:class"));
      sp1.getOutputStream().write("6*7\n".getBytes(StandardCharsets.UTF_8));
      sp1.getOutputStream().close();
      String output = new String(sp1.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertTrue(output.contains("\n42\n"));
      assertFalse(output.contains("sp1.terminal.window.") || output.contains("java.awt."));
    }
  }

  private static int statusOf(Process program) throws InterruptedException {
    assertTrue(program.waitFor(20, TimeUnit.SECONDS), "the window is still open");
    return program.exitValue();
  }
}
