package sp1.terminal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Properties;
import sp1.scratchpad.Preloading;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Output;

/** The entry point of the jar. */
public final class Main {
  private static final String STTY_PROPERTY =
      "com.googlecode.lanterna.terminal.UnixTerminal.sttyCommand";

  private Main() {}

  public static void main(String[] arguments) {
    if (!List.of(arguments).contains("lisp")) {
      Preloading.begin();
    }
    // Lanterna would run /bin/stty, which not every system has.
    System.getProperties().putIfAbsent(STTY_PROPERTY, "stty");
    System.exit(
        run(
            arguments,
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            true));
  }

  /**
   * Carries out a command line, and gives its exit status.
   *
   * @param mayUseScreen whether the streams are the process's own, and so perhaps a terminal
   */
  public static int run(
      String[] arguments,
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean mayUseScreen) {
    ConsoleEncoding encoding =
        new ConsoleEncoding(mayUseScreen ? System.getProperties() : new Properties());
    Streams streams =
        new Streams(
            in,
            new Output("standard output", out, encoding.of("stdout")),
            new PrintStream(err, true, encoding.of("stderr")),
            mayUseScreen);
    try {
      int status = new Invocation(arguments).run(streams);
      streams.out().flush();
      return status;
    } catch (Usage.Mistake mistake) {
      streams.complain(mistake.getMessage() + "\nTry 'sp1 --help'.");
      return Status.UNUSABLE;
    } catch (FileProblem problem) {
      streams.complain(String.valueOf(problem.getMessage()));
      return Status.UNUSABLE;
    }
  }
}
