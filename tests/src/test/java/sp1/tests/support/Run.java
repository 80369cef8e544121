package sp1.tests.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import sp1.terminal.cli.Main;

/** One command line, carried out in this process. */
public record Run(int status, String out, String err) {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public static Run of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  public static Run typing(String input, Object... arguments) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), arguments);
  }

  public static Run withInput(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(input), out, err, false);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The lines of the paper that start in column 1. */
  public List<String> replies() {
    return out.lines().filter(line -> !line.isEmpty() && !line.startsWith("    ")).toList();
  }
}
