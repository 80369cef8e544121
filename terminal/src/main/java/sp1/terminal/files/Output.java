package sp1.terminal.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A stream of text that reports a closed pipe or a full disk as a {@link FileProblem}. */
public final class Output {
  private final String name;
  private final Writer writer;
  private boolean givenUp;
  private Consumer<FileProblem> failures = Output::rethrow;

  public Output(String name, OutputStream stream) {
    this(name, stream, StandardCharsets.UTF_8);
  }

  public Output(String name, OutputStream stream, Charset encoding) {
    this.name = name;
    writer = new BufferedWriter(new OutputStreamWriter(stream, encoding));
  }

  public static Output toFile(String name) {
    return toFile(name, unheard -> {});
  }

  /** What the file held is kept, with a notice, unless the new text only extends it. */
  public static Output toFile(String name, Consumer<String> notices) {
    try {
      return new Output(name, new LogFile(name, notices));
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  public void println(String line) {
    print(line + "\n");
  }

  public void print(String text) {
    attempt(() -> writer.write(text));
  }

  public void flush() {
    attempt(writer::flush);
  }

  public void close() {
    attempt(writer::close);
  }

  /** From now on the first failure goes to {@code listener}, and after it nothing is written. */
  public void onFailure(Consumer<FileProblem> listener) {
    failures =
        problem -> {
          givenUp = true;
          listener.accept(problem);
        };
  }

  /** What becomes of a failure unless {@link #onFailure} says otherwise. */
  public static void rethrow(FileProblem problem) {
    throw problem;
  }

  private void attempt(Writing writing) {
    try {
      if (!givenUp) {
        writing.run();
      }
    } catch (IOException failure) {
      failures.accept(FileProblem.of(name, failure));
    } catch (FileProblem problem) {
      failures.accept(problem);
    }
  }

  private interface Writing {
    void run() throws IOException;
  }
}
