package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes text. Every failure is a {@link FileProblem}. */
public final class TextFiles {
  public static final String STANDARD_INPUT = "-";

  private static final long LARGEST = 200_000_000;

  private final InputStream input;
  private final @Nullable Charset encoding;

  /** Without an {@code encoding}, each file's own is worked out. */
  public TextFiles(InputStream input, @Nullable Charset encoding) {
    this.input = input;
    this.encoding = encoding;
  }

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new FileProblem(name, "this locale cannot name such a file");
    }
  }

  /** Whether two names are of one file that exists. */
  public static boolean isSame(String one, String other) {
    try {
      return Files.exists(path(one)) && Files.isSameFile(path(one), path(other));
    } catch (IOException missing) {
      return false;
    }
  }

  public List<String> read(String name) {
    try {
      if (name.equals(STANDARD_INPUT)) {
        return lines(input.readAllBytes(), name);
      }
      if (Files.size(path(name)) > LARGEST) {
        throw new FileProblem(name, "a file may have at most " + LARGEST + " bytes");
      }
      return lines(Files.readAllBytes(path(name)), name);
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  /**
   * The next lines of the standard input, as soon as they are whole; none at its end. What is not
   * plain ASCII or UTF-8 from the start is read to the end first.
   */
  public List<String> readSome() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    try {
      for (int count = input.read(buffer); count > 0; count = input.read(buffer)) {
        bytes.write(buffer, 0, count);
        if (buffer[count - 1] == '\n'
            && input.available() == 0
            && isByteWide(bytes.toByteArray())) {
          break;
        }
      }
    } catch (IOException failure) {
      throw FileProblem.of(STANDARD_INPUT, failure);
    }
    return lines(bytes.toByteArray(), STANDARD_INPUT);
  }

  private static boolean isByteWide(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) < 0;
  }

  private List<String> lines(byte[] bytes, String name) {
    String text = new String(bytes, encoding == null ? Encodings.of(bytes, name) : encoding);
    return text.replace("\ufeff", "")
        .replace("\u001a", "")
        .replace('\u0085', '\n')
        .lines()
        .toList();
  }

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void write(String name, String text) {
    try {
      Path path = path(name);
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        Files.writeString(path, text);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), text);
      }
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  private static void replace(Path path, String text) throws IOException {
    Path draft = path.resolveSibling(".sp1-" + ProcessHandle.current().pid() + ".tmp");
    try {
      if (Files.exists(path)) {
        Files.copy(
            path, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
      }
      Files.write(
          draft,
          text.getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
