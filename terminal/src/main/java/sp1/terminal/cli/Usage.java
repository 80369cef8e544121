package sp1.terminal.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The commands and options, and the help that lists them. {@link Manuals} lists them too. */
final class Usage {
  /** A command line that cannot be carried out. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mistake(String message) {
      super(message, null, false, false);
    }
  }

  /** A command or an option. Its {@code operands} are empty if it takes none. */
  record Entry(String name, String operands, String description) {
    String synopsis() {
      return (name + " " + operands).strip();
    }
  }

  static final String OPERANDS = "[OPTION...] [COMMAND]";
  static final String TITLE = "SCRATCHPAD/1 at an IBM 2741";
  static final String WITHOUT_COMMAND = "With no command, sit down at the typewriter.";
  static final String FILES = "a FILE of - is standard input";
  static final String STATUSES =
      """
      0 all well; 1 a command was refused or a reply differs;
      2 bad usage or an unusable file.
      """;

  private Usage() {}

  static List<Entry> commands() {
    return List.of(
        new Entry("tour", "", "watch what SCRATCHPAD can do, in 90 seconds"),
        new Entry("appendix", "[N...]", "type the 1971 conversation, or those sections of it"),
        new Entry("play", "FILE", "type a transcript live, with its notes as captions"),
        new Entry("run", "FILE...", "type files of commands or transcripts; print the paper"),
        new Entry("check", "PATH...", "replay transcripts, and show where the replies differ"),
        new Entry("lisp", "[FILE...]", "the LISP alone"),
        new Entry("translate", "DECK", "run a deck on Tse's syntax-oriented translator"),
        new Entry("semipal", "BOOK", "check a book in de Bruijn's SEMIPAL 2"),
        new Entry("web", "", "in a checkout, serve the web page to this computer"),
        new Entry("help", "", "show this help"));
  }

  static Options options() {
    return new Options()
        .addOption(valued("width", "N", "the line's width (default 120; 0 never breaks)"))
        .addOption(valued("language", "YEAR", "start in the language of 1971 (default) or 1974"))
        .addOption(valued("speed", "N", "characters a second (default 14.9; 0 is instant)"))
        .addOption(flag(null, "strict", "the 1971 keyboard: no erasing, recall or typing ahead"))
        .addOption(flag(null, "window", "show the typewriter in a window of its own"))
        .addOption(flag(null, "quiet", "start the window with its sound off"))
        .addOption(valued("log", "FILE", "write a transcript after every exchange"))
        .addOption(valued("resume", "FILE", "go on from this log, if it exists, and add to it"))
        .addOption(flag(null, "last", "go on from the latest sitting at the screen or window"))
        .addOption(flag(null, "no-journal", "keep no journal of this sitting"))
        .addOption(valued("svg", "FILE", "draw the sheet"))
        .addOption(flag(null, "animate", "with --svg, draw a sheet that types itself"))
        .addOption(flag(null, "notes", "print a show's captions on plain paper"))
        .addOption(flag(null, "list", "with appendix, list the sections"))
        .addOption(flag(null, "transcript", "print the paper as a transcript"))
        .addOption(flag(null, "update", "with check, rewrite the replies and keep the comments"))
        .addOption(valued("time-limit", "SECONDS", "refuse a command that takes longer"))
        .addOption(valued("encoding", "NAME", "the files' encoding, where it cannot be told"))
        .addOption(flag(null, "cards", "the files are card images; columns 73 to 80 are ignored"))
        .addOption(flag(null, "360", "with lisp, the System/360 dialect: cards, then the keyboard"))
        .addOption(flag(null, "record", "with translate, print the analysis record"))
        .addOption(
            Option.builder()
                .longOpt("equal")
                .numberOfArgs(2)
                .argName("A B")
                .desc("with semipal, whether A and B are equivalent")
                .get())
        .addOption(valued("port", "N", "with web, the port (default 2741, or else a free one)"))
        .addOption(flag("h", "help", "show this help"))
        .addOption(flag("V", "version", "show the version"));
  }

  private static Option valued(String name, String label, String description) {
    return Option.builder().longOpt(name).hasArg().argName(label).desc(description).get();
  }

  private static Option flag(@Nullable String letter, String name, String description) {
    return Option.builder(letter).longOpt(name).desc(description).get();
  }

  static List<Entry> optionEntries() {
    return options().getOptions().stream()
        .map(
            option ->
                new Entry(
                    "--" + option.getLongOpt(),
                    option.hasArg() ? option.getArgName() : "",
                    option.getDescription()))
        .toList();
  }

  static String help() {
    return ("Usage: sp1 " + OPERANDS + "\n" + TITLE + ". " + WITHOUT_COMMAND + "\n")
        + ("\nCommands (" + FILES + "):\n" + table(commands()))
        + ("\nOptions:\n" + table(optionEntries()))
        + ("\nExit status: " + STATUSES);
  }

  private static String table(List<Entry> entries) {
    return entries.stream()
        .map(entry -> "  " + StringUtils.rightPad(entry.synopsis(), 22) + entry.description())
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
