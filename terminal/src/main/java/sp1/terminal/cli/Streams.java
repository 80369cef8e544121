package sp1.terminal.cli;

import java.io.InputStream;
import java.io.PrintStream;
import sp1.terminal.files.Output;

/** The standard streams. */
record Streams(InputStream in, Output out, PrintStream err, boolean mayUseScreen) {
  void complain(String message) {
    err.println("sp1: " + message);
  }
}
