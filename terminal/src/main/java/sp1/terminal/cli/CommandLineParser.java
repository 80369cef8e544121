package sp1.terminal.cli;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Pace;
import sp1.transcript.Appendix;

/**
 * The commands and their options. They are declared without annotations, which slow each launch.
 */
final class CommandLineParser {
  private final List<ParseResult> levels = new ArrayList<>();
  private final ParseResult command;

  private CommandLineParser(ParseResult result) {
    for (ParseResult level = result; level != null; level = level.subcommand()) {
      levels.add(0, level);
    }
    command = levels.get(0);
  }

  static int dispatch(String[] arguments, Streams streams) {
    try {
      return new CommandLineParser(
              new CommandLine(specification()).setExpandAtFiles(false).parseArgs(arguments))
          .run(streams);
    } catch (ParameterException mistake) {
      streams.complain(
          mistake.getMessage()
              + "\nTry '"
              + mistake.getCommandLine().getCommandSpec().qualifiedName()
              + " --help'.");
      return Status.UNUSABLE;
    }
  }

  private static CommandSpec specification() {
    CommandSpec root =
        command("sp1", "SCRATCHPAD/1 at an IBM 2741. With no command, sit down at the typewriter.")
            .addSubcommand(
                "appendix",
                command("appendix", "Type the 1971 conversation, or those sections of it.")
                    .addPositional(
                        operands("N", "0..*", "sections, from 1 to " + Appendix.SECTIONS)))
            .addSubcommand(
                "run",
                command("run", "Type files of commands or transcripts, and print the paper.")
                    .addPositional(
                        operands(
                            "FILE",
                            "1..*",
                            "typed in turn into one workspace; - is standard input")))
            .addSubcommand(
                "check",
                command("check", "Replay transcripts, and show where the replies differ.")
                    .addPositional(operands("PATH", "1..*", "files or folders"))
                    .addOption(flag("--update", "rewrite the replies, and keep the comments")))
            .addSubcommand(
                "lisp",
                command("lisp", "The LISP alone: run decks, or talk to it.")
                    .addPositional(operands("FILE", "0..*", "decks; - is standard input")));
    root.usageMessage()
        .footer(
            "%nExit status: 0 all well; 1 a command was refused or a reply differs; 2 bad usage or an unusable file.");
    return root;
  }

  private static CommandSpec command(String name, String description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    return spec.addOption(option("--width", "N", "the line's width (default 120; 0 never breaks)"))
        .addOption(
            option(
                "--speed", "N", "characters a second on the screen (default 14.9; 0 is instant)"))
        .addOption(flag("--strict", "the keyboard of 1971: no erasing, recall or typing ahead"))
        .addOption(option("--log", "FILE", "write a transcript after every exchange"))
        .addOption(option("--svg", "FILE", "draw the sheet"))
        .addOption(flag("--transcript", "print the paper as a transcript"))
        .addOption(option("--time-limit", "SECONDS", "refuse a command that takes longer"))
        .addOption(option("--encoding", "NAME", "the files' encoding, where it cannot be told"))
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("show this help")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("show the version")
                .build());
  }

  private static OptionSpec option(String name, String label, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(String.class)
        .description(description)
        .build();
  }

  private static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).description(description).build();
  }

  private static PositionalParamSpec operands(String label, String arity, String description) {
    return PositionalParamSpec.builder()
        .paramLabel(label)
        .arity(arity)
        .required(arity.startsWith("1"))
        .type(String[].class)
        .description(description)
        .build();
  }

  private int run(Streams streams) {
    if (has("--help")) {
      streams
          .out()
          .print(command.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Status.WELL;
    }
    if (has("--version")) {
      streams
          .out()
          .println(
              "sp1 "
                  + Objects.requireNonNullElse(
                      Main.class.getPackage().getImplementationVersion(), "unreleased"));
      return Status.WELL;
    }
    List<String> operands = List.of(command.matchedPositionalValue(0, new String[0]));
    Settings settings = settings(operands);
    Conversations conversations = new Conversations(settings, streams);
    return switch (command.commandSpec().name()) {
      case "appendix" -> conversations.appendix(operands.stream().map(this::section).toList());
      case "run" -> conversations.run(operands);
      case "check" -> new Checker(settings, streams, has("--update")).check(operands);
      case "lisp" -> conversations.lisp(operands);
      default -> conversations.sitDown();
    };
  }

  private Settings settings(List<String> operands) {
    for (String option : List.of("--log", "--svg")) {
      String output = value(option);
      if (output != null && operands.stream().anyMatch(input -> TextFiles.isSame(input, output))) {
        throw mistake(option + " would overwrite " + output);
      }
    }
    return new Settings(
        has("--width")
            ? OptionalInt.of((int) number("--width", "\\d{1,9}", "a whole number"))
            : OptionalInt.empty(),
        has("--speed") ? new Pace(decimal("--speed")) : Pace.LINE_SPEED,
        has("--strict"),
        has("--transcript"),
        has("--time-limit")
            ? Duration.ofMillis((long) Math.ceil(decimal("--time-limit") * 1000))
            : Duration.ZERO,
        encoding(),
        value("--log"),
        value("--svg"));
  }

  private @Nullable Charset encoding() {
    String name = value("--encoding");
    try {
      return name == null
          ? null
          : Charset.forName(name.equalsIgnoreCase("ebcdic") ? "IBM037" : name);
    } catch (IllegalArgumentException unknown) {
      throw mistake(
          "there is no encoding '" + name + "'; try UTF-8, UTF-16, windows-1252 or IBM037");
    }
  }

  private int section(String operand) {
    if (!operand.matches("0*[1-9]\\d?") || Integer.parseInt(operand) > Appendix.SECTIONS) {
      throw mistake("the sections are 1 to " + Appendix.SECTIONS + ", not '" + operand + "'");
    }
    return Integer.parseInt(operand);
  }

  private double decimal(String option) {
    return number(option, "\\d{1,9}(\\.\\d*)?|\\.\\d+", "a number");
  }

  private double number(String option, String pattern, String kind) {
    String text = String.valueOf(value(option));
    if (!text.matches(pattern)) {
      throw mistake(option + " needs " + kind + " from 0 up, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }

  private boolean has(String option) {
    return levels.stream().anyMatch(level -> level.hasMatchedOption(option));
  }

  /** An option may come before the command or after it. */
  private @Nullable String value(String option) {
    for (ParseResult level : levels) {
      if (level.hasMatchedOption(option)) {
        return level.matchedOption(option).getValue();
      }
    }
    return null;
  }

  private ParameterException mistake(String message) {
    return new ParameterException(command.commandSpec().commandLine(), message);
  }
}
