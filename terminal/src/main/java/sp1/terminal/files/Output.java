package sp1.terminal.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A stream of UTF-8 text that reports a closed pipe or a full disk as a {@link FileProblem}. */
public final class Output {
  private final String name;
  private final Writer writer;

  public Output(String name, OutputStream stream) {
    this.name = name;
    writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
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
    try {
      writer.write(text);
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  public void flush() {
    try {
      writer.flush();
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  public void close() {
    try {
      writer.close();
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }
}
