package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.transcript.TranscriptWriter;

/** Reads and writes text. Every failure is a {@link FileProblem}. */
public final class TextFiles {
  public static final String STANDARD_INPUT = "-";

  private static final long LARGEST = 200_000_000;

  private final InputStream input;
  private final @Nullable Charset encoding;

  private final boolean cards;
  private final Consumer<String> notices;

  /** Without an {@code encoding}, each file's own is worked out. */
  public TextFiles(InputStream input, @Nullable Charset encoding) {
    this(input, encoding, false, unheard -> {});
  }

  /** With {@code cards}, every file is taken for card images, but for a saved workspace. */
  public TextFiles(
      InputStream input, @Nullable Charset encoding, boolean cards, Consumer<String> notices) {
    this.input = input;
    this.encoding = encoding;
    this.cards = cards;
    this.notices = notices;
  }

  /** The same files with no advice about columns, for a reader that has its own rule for them. */
  public TextFiles unadvised() {
    return new TextFiles(input, encoding, cards, unheard -> {});
  }

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new FileProblem(name, "this locale cannot name such a file");
    }
  }

  /** Whether two names are of one file, which need not exist yet. */
  public static boolean isSame(String one, String other) {
    try {
      return Files.isSameFile(absolute(one), absolute(other));
    } catch (IOException missing) {
      return false;
    }
  }

  public static Path absolute(String name) {
    return path(name).toAbsolutePath().normalize();
  }

  public List<String> read(String name) {
    return open(name).lines();
  }

  /** A log that is surely damaged is read up to the line in which the damage begins. */
  public Document open(String name) {
    byte[] bytes = contents(name);
    int sound = Tear.soundLength(bytes);
    if (sound == bytes.length || sound == 0) {
      return document(bytes, name);
    }
    Document whole = document(Arrays.copyOf(bytes, sound), name);
    Tear tear = Tear.of(whole, bytes.length - sound);
    notices.accept(name + ": " + tear.report());
    return new Document(whole.text(), whole.charset(), tear.lines(), whole.cards(), true);
  }

  /** A file that sp1 has been writing, in which a last line with no end is damage too. */
  public Tear openLog(String name) {
    byte[] bytes = contents(name);
    int sound = Tear.soundLength(bytes);
    return Tear.of(document(Arrays.copyOf(bytes, sound), name), bytes.length - sound);
  }

  private byte[] contents(String name) {
    try {
      return name.equals(STANDARD_INPUT) ? input.readAllBytes() : bytes(name);
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  static byte[] bytes(String name) throws IOException {
    if (Files.size(path(name)) > LARGEST) {
      throw new FileProblem(name, "a file may have at most " + LARGEST + " bytes");
    }
    byte[] bytes = Files.readAllBytes(path(name));
    Claim.renew(name);
    return bytes;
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
    return document(bytes.toByteArray(), STANDARD_INPUT).lines();
  }

  private static boolean isByteWide(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) < 0;
  }

  private Document document(byte[] bytes, String name) {
    Charset charset = encoding == null ? Encodings.of(bytes, name) : encoding;
    String text = Encodings.decode(bytes, charset);
    String legible = Encodings.STRAY.matcher(text).replaceAll("\ufffd");
    List<String> lines =
        StringUtils.replaceChars(legible, "\u0085\ufeff\u001a", "\n").lines().toList();
    Cards deck = new Cards(name, notices);
    List<String> read =
        cards && !text.startsWith(TranscriptWriter.HEADING)
            ? deck.read(lines)
            : deck.recognise(lines);
    return new Document(text, charset, read, !read.equals(lines));
  }

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void write(String name, String text) {
    Replacement.write(name, text.getBytes(StandardCharsets.UTF_8), false);
  }
}
