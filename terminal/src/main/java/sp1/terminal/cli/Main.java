package sp1.terminal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import sp1.scratchpad.Preloading;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Output;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (!List.of(arguments).contains("lisp")) {
      Preloading.begin();
    }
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
    Streams streams =
        new Streams(
            in,
            new Output("standard output", out),
            new PrintStream(err, true, StandardCharsets.UTF_8),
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
