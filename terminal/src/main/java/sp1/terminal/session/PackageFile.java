package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import sp1.lisp.LispError;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;
import sp1.transcript.Circumstances;

/** The user's files that a typed line takes in, if the line turns out to be a )use of one. */
final class PackageFile {
  private final String typed;
  private final Function<String, List<String>> reader;
  private final Consumer<String> notices;
  private final List<Circumstances.File> files = new ArrayList<>();

  /** The folder of the file that was typed, as the start of a name. */
  private String folder = "";

  /** The {@code reader} gives the lines of a file, by its name as it was typed. */
  PackageFile(String typed, Function<String, List<String>> reader, Consumer<String> notices) {
    this.typed = typed;
    this.reader = reader;
    this.notices = notices;
  }

  /** The files as they were read: the one that was typed, with no name, and those that it uses. */
  List<Circumstances.File> files() {
    return files;
  }

  /**
   * The lines as the ball strikes them. Throws a LispError if they cannot be had.
   *
   * @param asked the name as SCRATCHPAD has it, which for the first file is in capitals, and then
   *     serves only if the command was continued
   */
  List<String> struckLines(String asked) {
    boolean first = files.isEmpty();
    String name =
        first
            ? FileCommand.of(typed).map(FileCommand::name).orElse(asked.toLowerCase(Locale.ROOT))
            : asked;
    try {
      if (FileNames.meant(name).equals(TextFiles.STANDARD_INPUT)) {
        throw new FileProblem(name, ")use needs the name of a package or a file");
      }
      List<String> text = read(name);
      files.add(Circumstances.File.holding(first ? "" : name, text));
      if (first) {
        String path = FileNames.meant(name);
        folder = path.substring(0, path.lastIndexOf('/') + 1);
      }
      List<String> struck = new ArrayList<>();
      for (String line : text) {
        struck.add(strike(line, name, struck.size() + 1));
      }
      return struck;
    } catch (FileProblem problem) {
      throw new LispError((name + ": " + problem.reason()).toUpperCase(Locale.ROOT));
    }
  }

  /** A file that is not found is looked for beside the first. */
  private List<String> read(String name) {
    try {
      return reader.apply(name);
    } catch (FileProblem problem) {
      if (folder.isEmpty()) {
        throw problem;
      }
      return reader.apply(folder + FileNames.meant(name));
    }
  }

  private String strike(String line, String name, int number) {
    if (Keyboard.looksLikeCount(line)) {
      notices.accept(Dictation.notCounted(name, number));
    }
    if (line.startsWith("#")
        || line.stripLeading().startsWith("# ")
        || FileCommand.of(line).isPresent()) {
      return line.strip();
    }
    int foreign = Session.firstForeign(line, Layout.OF_1974);
    if (foreign >= 0) {
      String key = Keyboard.nameOf(line.codePointAt(foreign));
      throw new FileProblem(name, "line " + number + " has " + key + ", which is not on the ball");
    }
    return Keyboard.edited(Layout.OF_1974.strike(line));
  }
}
