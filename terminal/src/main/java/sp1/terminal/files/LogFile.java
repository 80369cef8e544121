package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written a little at a time. What it held is left alone for as long as the new text
 * only repeats it, and is kept under a numbered name if the two then part.
 */
final class LogFile extends OutputStream {
  private final String name;
  private final Consumer<String> notices;
  private final byte[] old;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable OutputStream file;

  LogFile(String name, Consumer<String> notices) throws IOException {
    this.name = name;
    this.notices = notices;
    Replacement.requireWritable(name);
    old = Replacement.contents(name);
    if (old.length == 0) {
      file = Files.newOutputStream(TextFiles.path(name));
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
      takeOver();
    }
  }

  @Override
  public void close() throws IOException {
    if (file == null && !Arrays.equals(old, held.toByteArray())) {
      takeOver();
    }
    if (file != null) {
      file.close();
    }
  }

  /** The name gets a new file, so that whoever is reading the old one reads it to its end. */
  private void takeOver() throws IOException {
    Replacement.keepingOld(name, held.toString(StandardCharsets.UTF_8))
        .ifPresent(kept -> notices.accept(Replacement.notice(name, kept)));
    file = Files.newOutputStream(TextFiles.path(name), StandardOpenOption.APPEND);
  }
}
