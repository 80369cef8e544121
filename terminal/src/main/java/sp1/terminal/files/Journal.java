package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The log that a sitting keeps unasked, in the user's state folder. Its text is held back until
 * {@link #begin}, so that a sitting in which nothing is typed leaves no file.
 */
public final class Journal extends OutputStream {
  private static final int KEPT = 20;
  private static final String NAME = "\\d{8}-\\d{6}-\\d+\\.txt";

  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable OutputStream file;
  private @Nullable Claim claim;

  /** XDG's state folder if one is named, and otherwise the system's usual place. */
  public static Path folder() {
    String system = System.getProperty("os.name", "");
    Path home = named("HOME").orElseGet(() -> TextFiles.path(System.getProperty("user.home")));
    Path usual =
        system.startsWith("Windows")
            ? named("LOCALAPPDATA").orElse(home.resolve("AppData/Local"))
            : home.resolve(
                system.startsWith("Mac") ? "Library/Application Support" : ".local/state");
    return named("XDG_STATE_HOME").orElse(usual).resolve("sp1");
  }

  private static Optional<Path> named(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .map(TextFiles::path)
        .filter(Path::isAbsolute);
  }

  /** The name of the journal that was written last. */
  public static String latest() {
    try {
      List<Path> journals = Files.isDirectory(folder()) ? newestFirst() : List.of();
      if (journals.isEmpty()) {
        throw new FileProblem(folder().toString(), "no sitting has been kept here yet");
      }
      return journals.get(0).toString();
    } catch (IOException failure) {
      throw FileProblem.of(folder().toString(), failure);
    }
  }

  private static List<Path> newestFirst() throws IOException {
    try (Stream<Path> entries = Files.list(folder())) {
      return entries
          .filter(path -> path.getFileName().toString().matches(NAME))
          .sorted(
              Comparator.comparingLong((Path path) -> path.toFile().lastModified())
                  .thenComparing(Comparator.naturalOrder())
                  .reversed())
          .toList();
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  /** Makes the file, for its owner's eyes alone, and lets the oldest journals go. */
  public void begin() {
    try {
      Files.createDirectories(folder(), permitting("rwx------"));
      String time =
          DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-", Locale.ROOT)
              .format(LocalDateTime.now(ZoneId.systemDefault()));
      Path path = folder().resolve(time + ProcessHandle.current().pid() + ".txt");
      OutputStream opened = Files.newOutputStream(Files.createFile(path, permitting("rw-------")));
      claim = Claim.on(path.toString());
      held.writeTo(opened);
      file = opened;
      for (Path old : newestFirst().stream().skip(KEPT).toList()) {
        deleteUnlessInUse(old);
      }
    } catch (IOException failure) {
      throw FileProblem.of(folder().toString(), failure);
    }
  }

  private static FileAttribute<?>[] permitting(String permissions) {
    return folder().getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean deleteUnlessInUse(Path journal) {
    try {
      Claim.requireFree(journal.toString());
      return Files.deleteIfExists(journal);
    } catch (FileProblem | IOException inUse) {
      return false;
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
  public void close() throws IOException {
    if (claim != null) {
      claim.close();
    }
    if (file != null) {
      file.close();
    }
  }
}
