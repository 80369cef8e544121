package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import sp1.lisp.LispError;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;

/** The user's file that a typed line takes in, if the line turns out to be a )use of one. */
final class PackageFile {
  private final String typed;
  private final Function<String, List<String>> reader;
  private List<String> text = List.of();

  /** The {@code reader} gives the lines of a file, by its name as it was typed. */
  PackageFile(String typed, Function<String, List<String>> reader) {
    this.typed = typed;
    this.reader = reader;
  }

  /** The lines as they were read, or none if the file has not been asked for. */
  List<String> text() {
    return text;
  }

  /**
   * The lines as the ball strikes them. Throws a LispError if they cannot be had.
   *
   * @param capitals the name as SCRATCHPAD has it, which serves only if the command was continued
   */
  List<String> struckLines(String capitals) {
    String name =
        FileCommand.of(typed).map(FileCommand::name).orElse(capitals.toLowerCase(Locale.ROOT));
    try {
      if (FileNames.meant(name).equals(TextFiles.STANDARD_INPUT)) {
        throw new FileProblem(name, ")use needs the name of a package or a file");
      }
      text = reader.apply(name);
      List<String> struck = new ArrayList<>();
      for (String line : text) {
        struck.add(strike(line, name, struck.size() + 1));
      }
      return struck;
    } catch (FileProblem problem) {
      throw new LispError((name + ": " + problem.reason()).toUpperCase(Locale.ROOT));
    }
  }

  private static String strike(String line, String name, int number) {
    if (line.startsWith("#") || line.stripLeading().startsWith("# ")) {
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
