package sp1.terminal.cli;

import java.io.InputStream;
import java.io.PrintStream;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.files.Output;
import sp1.terminal.view.Terminals;

/** The standard streams. */
record Streams(InputStream in, Output out, PrintStream err, boolean mayUseScreen) {
  void complain(String message) {
    err.println("sp1: " + message);
  }

  /** Whether the output is a terminal whose user has not declined colour. */
  boolean takesColour() {
    return mayUseScreen
        && Terminals.hasConsole()
        && StringUtils.isEmpty(System.getenv("NO_COLOR"))
        && !"dumb".equals(System.getenv("TERM"));
  }
}
