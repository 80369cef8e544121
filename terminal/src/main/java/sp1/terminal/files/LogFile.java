package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written a little at a time. What it held is left alone for as long as the new text
 * only repeats it, and is kept under a numbered name if the two then part. If another program
 * deletes or replaces the file meanwhile, the whole text is written under the name again.
 */
final class LogFile extends OutputStream {
  private final String name;
  private final Consumer<String> notices;
  private final byte[] old;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable OutputStream file;

  /** Reads back what has been written, even when the file has lost its name. */
  private @Nullable InputStream written;

  private @Nullable Object identity;

  LogFile(String name, Consumer<String> notices) throws IOException {
    this.name = name;
    this.notices = notices;
    Replacement.requireWritable(name);
    old = Replacement.contents(name);
    if (old.length == 0) {
      open();
    }
  }

  @Override
  public void write(int b) throws IOException {
    (file == null ? held : file).write(b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    (file == null ? held : file).write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (file == null && !Replacement.startsWith(old, held.toByteArray())) {
      takeOver(held.toByteArray());
    } else if (written != null && !Objects.equals(identity, identityNow())) {
      byte[] text = written.readAllBytes();
      closeFile();
      notices.accept(name + " was removed or replaced while it was in use, and is written again.");
      takeOver(text);
    }
  }

  @Override
  public void close() throws IOException {
    if (file == null && !Arrays.equals(old, held.toByteArray())) {
      takeOver(held.toByteArray());
    }
    closeFile();
  }

  /** The name gets a new file, so that whoever is reading the old one reads it to its end. */
  private void takeOver(byte[] text) throws IOException {
    Replacement.keepingOld(name, new String(text, StandardCharsets.UTF_8))
        .ifPresent(kept -> notices.accept(Replacement.notice(name, kept)));
    open();
  }

  private void open() throws IOException {
    file =
        Files.newOutputStream(
            TextFiles.path(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (Files.isRegularFile(TextFiles.path(name))) {
      written = Files.newInputStream(TextFiles.path(name));
      identity = identityNow();
    }
  }

  private @Nullable Object identityNow() throws IOException {
    try {
      return Files.readAttributes(TextFiles.path(name), BasicFileAttributes.class).fileKey();
    } catch (NoSuchFileException removed) {
      return null;
    }
  }

  private void closeFile() throws IOException {
    if (written != null) {
      written.close();
    }
    if (file != null) {
      file.close();
    }
  }
}
