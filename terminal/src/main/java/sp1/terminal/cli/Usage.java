package sp1.terminal.cli;

import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The commands and options, and the help that lists them. */
final class Usage {
  /** A command line that cannot be carried out. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mistake(String message) {
      super(message, null, false, false);
    }
  }

  private static final String COMMANDS =
      """
      Usage: sp1 [OPTION...] [COMMAND]
      SCRATCHPAD/1 at an IBM 2741. With no command, sit down at the typewriter.

      Commands (a FILE of - is standard input):
        tour                  watch what SCRATCHPAD can do, in 90 seconds
        appendix [N...]       type the 1971 conversation, or those sections of it
        play FILE             type a transcript live, with its notes as captions
        run FILE...           type files of commands or transcripts; print the paper
        check PATH...         replay transcripts, and show where the replies differ
        lisp [FILE...]        the LISP alone
        translate DECK        run a deck on Tse's syntax-oriented translator
        semipal BOOK          check a book in de Bruijn's SEMIPAL 2
        help                  show this help

      Options:
      """;

  private static final String STATUSES =
      """

      Exit status: 0 all well; 1 a command was refused or a reply differs;
      2 bad usage or an unusable file.
      """;

  private Usage() {}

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
        .addOption(flag("h", "help", "show this help"))
        .addOption(flag("V", "version", "show the version"));
  }

  private static Option valued(String name, String label, String description) {
    return Option.builder().longOpt(name).hasArg().argName(label).desc(description).get();
  }

  private static Option flag(@Nullable String letter, String name, String description) {
    return Option.builder(letter).longOpt(name).desc(description).get();
  }

  static String help() {
    StringBuilder help = new StringBuilder(COMMANDS);
    for (Option option : options().getOptions()) {
      String name = "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : "");
      help.append("  " + StringUtils.rightPad(name, 22) + option.getDescription() + "\n");
    }
    return help.append(STATUSES).toString();
  }
}
