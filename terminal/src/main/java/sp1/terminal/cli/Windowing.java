package sp1.terminal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.SystemUtils;
import sp1.terminal.view.Terminals;

/** Whether a conversation goes into a window. Deciding this loads none of the window's classes. */
enum Windowing {
  NONE,

  /** A window if there is a display, since the person has no terminal that can show the screen. */
  PREFERRED,

  REQUIRED;

  /** The choice without --window. Only a {@code bare} command line can be a double click. */
  static Windowing unasked(boolean bare) {
    boolean atWindowsConsole = SystemUtils.IS_OS_WINDOWS && Terminals.hasConsole();
    return atWindowsConsole || (bare && isDoubleClick()) ? PREFERRED : NONE;
  }

  /** Windows starts a jar with javaw. Other desktops give it no terminal and no input. */
  private static boolean isDoubleClick() {
    if (SystemUtils.IS_OS_WINDOWS) {
      return Strings.CI.endsWith(ProcessHandle.current().info().command().orElse(""), "javaw.exe");
    }
    String desktop = SystemUtils.IS_OS_MAC ? "__CFBundleIdentifier" : "XDG_CURRENT_DESKTOP";
    return System.getenv(desktop) != null && System.getenv("TERM") == null && hasNoInput();
  }

  private static boolean hasNoInput() {
    try {
      return Files.isSameFile(Path.of("/dev/stdin"), Path.of("/dev/null"));
    } catch (IOException unknown) {
      return false;
    }
  }
}
