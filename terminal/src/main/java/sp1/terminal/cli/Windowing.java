package sp1.terminal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.Strings;
import sp1.terminal.view.Terminals;

/** Whether a conversation goes into a window. Deciding this loads none of the window's classes. */
enum Windowing {
  NONE,

  /** A window if there is a display, since the person has no terminal that can show the screen. */
  PREFERRED,

  REQUIRED;

  /** Commons Lang knows this too, but its SystemUtils would add a seventh to every launch. */
  private static final String SYSTEM = System.getProperty("os.name", "");

  /** The choice without --window. Only a {@code bare} command line can be a double click. */
  static Windowing unasked(boolean bare) {
    boolean atWindowsConsole = SYSTEM.startsWith("Windows") && Terminals.hasConsole();
    return atWindowsConsole || (bare && isDoubleClick()) ? PREFERRED : NONE;
  }

  /** Windows starts a jar with javaw. Other desktops give it no terminal and no input. */
  private static boolean isDoubleClick() {
    if (SYSTEM.startsWith("Windows")) {
      return Strings.CI.endsWith(ProcessHandle.current().info().command().orElse(""), "javaw.exe");
    }
    String desktop = SYSTEM.startsWith("Mac") ? "__CFBundleIdentifier" : "XDG_CURRENT_DESKTOP";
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
