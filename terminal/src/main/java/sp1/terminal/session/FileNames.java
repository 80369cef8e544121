package sp1.terminal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.SystemUtils;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.model.Completion;
import sp1.terminal.model.FileCommand;

/** The names of files, as they are typed after a system command. */
final class FileNames {
  private FileNames() {}

  /** Quotes may surround a name. A tilde, or the ¬ that the ball strikes for it, is home. */
  static String meant(String typed) {
    String name = typed.replaceFirst("^(?:[\"“”](.*)[\"“”]|['‘’](.*)['‘’])$", "$1$2");
    return Strings.CS.startsWithAny(name, "~/", "¬/")
        ? SystemUtils.USER_HOME + name.substring(1)
        : name;
  }

  /** The ways to finish the name in a command: files, folders and, for )use, shipped packages. */
  static Completion completion(FileCommand command) {
    Completion files = completion(command.name());
    if (command.verb() != FileCommand.Verb.USE || command.name().contains("/")) {
      return files;
    }
    return Completion.among(
        files.start(),
        Stream.concat(Scratchpad.PACKAGES.stream(), files.words().stream()).toList());
  }

  /** The files and folders whose names start as this one does. */
  private static Completion completion(String typed) {
    String start = typed.substring(typed.lastIndexOf('/') + 1);
    String folder = meant(Strings.CS.removeEnd(typed, start));
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      return Completion.among(
          start,
          entries
              .map(path -> path.getFileName() + (Files.isDirectory(path) ? "/" : ""))
              .filter(name -> !name.startsWith(".") || start.startsWith("."))
              .toList());
    } catch (IOException | UncheckedIOException | InvalidPathException unlisted) {
      return Completion.among(start, List.of());
    }
  }
}
