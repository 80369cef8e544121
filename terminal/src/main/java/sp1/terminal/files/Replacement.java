package sp1.terminal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts new contents in place of a file's in one step, so that a failure leaves the old whole. */
public final class Replacement {
  private Replacement() {}

  /** Keeps what the file held under a numbered name, unless the new text only extends it. */
  public static Optional<String> keepingOld(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return write(name, bytes, !startsWith(bytes, contents(name)));
  }

  /** The numbered names under which earlier contents of a file lie, the oldest first. */
  static List<String> keptNames(String name) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> name + "." + number)
        .takeWhile(kept -> Files.exists(TextFiles.path(kept), LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** The notice for an old file that has been kept. */
  public static String notice(String name, String kept) {
    return "The old " + name + " is kept as " + kept + ".";
  }

  /** Gives the numbered name under which the old file lies, if it was to be kept. */
  public static Optional<String> write(String name, byte[] bytes, boolean keep) {
    try {
      Path path = TextFiles.path(name);
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        Files.write(path, bytes);
        return Optional.empty();
      }
      requireWritable(name);
      return replace(name, Files.exists(path) ? path.toRealPath() : path, bytes, keep);
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  /** Reports, without writing anything, the usual reasons why a file cannot be written. */
  public static void requireWritable(String name) {
    Path path = TextFiles.path(name).toAbsolutePath();
    Path folder = Objects.requireNonNullElse(path.getParent(), path);
    if (Files.isDirectory(path)) {
      throw new FileProblem(name, "Is a directory");
    }
    if (!Files.isDirectory(folder)) {
      throw new FileProblem(name, Files.exists(folder) ? "Not a directory" : FileProblem.MISSING);
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new FileProblem(name, FileProblem.DENIED);
    }
  }

  /** What a replacement would destroy: nothing, unless the name is that of a regular file. */
  static byte[] contents(String name) {
    try {
      Path path = TextFiles.path(name);
      return Files.isRegularFile(path) ? TextFiles.bytes(name) : new byte[0];
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
  }

  static boolean startsWith(byte[] bytes, byte[] prefix) {
    return prefix.length <= bytes.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static Optional<String> replace(String name, Path path, byte[] bytes, boolean keep)
      throws IOException {
    Path draft = path.resolveSibling(".sp1-" + ProcessHandle.current().pid() + ".tmp");
    try {
      if (Files.exists(path)) {
        Files.copy(
            path, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
      }
      Files.write(
          draft,
          bytes,
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Optional<String> kept = keep ? Optional.of(keep(name, path)) : Optional.empty();
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      return kept;
    } finally {
      Files.deleteIfExists(draft);
      Claim.renew(name);
    }
  }

  /** A second link is better than a copy, since another program may still be writing the file. */
  private static String keep(String name, Path old) throws IOException {
    String kept = name + "." + (keptNames(name).size() + 1);
    try {
      Files.createLink(TextFiles.path(kept), old);
    } catch (IOException | UnsupportedOperationException noLinks) {
      Files.copy(old, TextFiles.path(kept), StandardCopyOption.COPY_ATTRIBUTES);
    }
    return kept;
  }
}
