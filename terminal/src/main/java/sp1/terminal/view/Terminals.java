package sp1.terminal.view;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.SystemUtils;

/** Finds out whether the process has a terminal that can show the typewriter. */
public final class Terminals {
  private Terminals() {}

  /** The terminal, if it is usable. If a person is at it and it is not, they are told why. */
  static Optional<Tty> open(Consumer<String> notices) {
    boolean console = hasConsole();
    if (!console && !isInputATerminal()) {
      return Optional.empty();
    }
    String obstacle = console ? obstacle() : "the output is not a terminal";
    if (obstacle.isEmpty()) {
      try {
        return Optional.of(new Tty());
      } catch (IOException unusable) {
        obstacle = "the terminal could not be set up with stty";
      }
    }
    notices.accept("This is plain paper and not the typewriter, since " + obstacle + ".");
    return Optional.empty();
  }

  private static String obstacle() {
    String kind = System.getenv("TERM");
    if (SystemUtils.IS_OS_WINDOWS) {
      return "the screen needs a Unix terminal";
    }
    if (StringUtils.isEmpty(kind)) {
      return "TERM is not set";
    }
    return kind.equals("dumb") ? "TERM is dumb" : "";
  }

  /** From Java 22 there may always be a console, and a new method says whether it is a terminal. */
  public static boolean hasConsole() {
    return Optional.ofNullable(System.console()).filter(Terminals::isTerminal).isPresent();
  }

  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static boolean isInputATerminal() {
    try {
      return Strings.CS.startsWithAny(
          Path.of("/dev/stdin").toRealPath().toString(), "/dev/pts/", "/dev/tty");
    } catch (IOException unknown) {
      return false;
    }
  }
}
