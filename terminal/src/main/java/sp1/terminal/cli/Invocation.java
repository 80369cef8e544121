package sp1.terminal.cli;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Neighbour;
import sp1.terminal.files.Journal;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Shows;
import sp1.transcript.Appendix;

/** One command line, checked and carried out. Options may come before the command or after it. */
final class Invocation {
  private final CommandLine line;
  private final String command;
  private final List<String> operands;

  Invocation(String[] arguments) {
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .get()
              .parse(Usage.options(), arguments);
    } catch (ParseException mistake) {
      throw new Usage.Mistake(String.valueOf(mistake.getMessage()));
    }
    List<String> words = line.getArgList();
    command = words.isEmpty() ? "" : words.get(0);
    operands = words.subList(Math.min(1, words.size()), words.size());
  }

  int run(Streams streams) {
    boolean help = line.hasOption("help") || command.equals("help");
    if (help || line.hasOption("version")) {
      String version =
          Objects.requireNonNullElse(
              Main.class.getPackage().getImplementationVersion(), "unreleased");
      streams.out().print(help ? Usage.help() : "sp1 " + version + "\n");
      return Status.WELL;
    }
    requireCommand("update", "check");
    requireCommand("360", "lisp");
    requireCommand("record", "translate");
    requireCommand("equal", "semipal");
    requireCommand("port", "web");
    requireCommand("list", "appendix");
    requireCommand("notes", "tour", "appendix", "play");
    requireDistinctOutputs();
    return carryOut(streams);
  }

  private int carryOut(Streams streams) {
    Settings settings = settings();
    Conversations conversations = new Conversations(settings, streams);
    return switch (command) {
      case "" -> line.hasOption("last") ? conversations.sitDownAsLast() : conversations.sitDown();
      case "tour" -> conversations.play(Shows.tour());
      case "appendix" -> appendix(conversations, streams);
      case "play" -> conversations.play(only("a transcript"));
      case "run" -> conversations.run(required("a file"));
      case "check" ->
          new Checker(settings, streams, line.hasOption("update"))
              .check(required("a file or folder"));
      case "lisp" -> conversations.lisp(operands, line.hasOption("360"));
      case "translate" ->
          Neighbours.run(
              Neighbour.TRANSLATOR,
              only("a deck"),
              line.hasOption("record") ? List.of("record") : List.of(),
              settings,
              streams);
      case "semipal" ->
          Neighbours.run(
              Neighbour.SEMIPAL,
              only("a book"),
              line.hasOption("equal") ? last("equal").getValuesList() : List.of(),
              settings,
              streams);
      case "web" -> web(streams);
      default -> throw new Usage.Mistake("there is no command '" + command + "'");
    };
  }

  private int appendix(Conversations conversations, Streams streams) {
    List<Typist.Section> script =
        Shows.appendix(operands.stream().map(Invocation::section).toList());
    if (!line.hasOption("list")) {
      return conversations.play(script);
    }
    script.forEach(section -> streams.out().println(section.heading()));
    return Status.WELL;
  }

  private int web(Streams streams) {
    String port = value("port");
    if (!operands.isEmpty()
        || Arrays.stream(line.getOptions()).anyMatch(given -> !"port".equals(given.getLongOpt()))) {
      throw new Usage.Mistake("web takes nothing but --port");
    }
    if (port != null && !(port.matches("\\d{1,5}") && Integer.parseInt(port) <= 65535)) {
      throw new Usage.Mistake("--port needs a whole number from 0 to 65535, not '" + port + "'");
    }
    return WebPage.ofThisCheckout()
        .serve(
            port == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(port)), streams);
  }

  private void requireCommand(String option, String... wanted) {
    if (line.hasOption(option) && !List.of(wanted).contains(command)) {
      throw new Usage.Mistake("--" + option + " goes with " + String.join(" or ", wanted));
    }
  }

  private void refuseWith(String option, String... commands) {
    if (line.hasOption(option) && List.of(commands).contains(command)) {
      throw new Usage.Mistake("--" + option + " does not go with " + command);
    }
  }

  private String only(String what) {
    if (required(what).size() > 1) {
      throw new Usage.Mistake(command + " takes one file");
    }
    return operands.get(0);
  }

  private List<String> required(String what) {
    if (operands.isEmpty()) {
      throw new Usage.Mistake(command + " needs " + what);
    }
    return operands;
  }

  private Settings settings() {
    return new Settings(
        line.hasOption("width")
            ? OptionalInt.of((int) number("width", "\\d{1,9}", "a whole number"))
            : OptionalInt.empty(),
        language(),
        line.hasOption("speed") ? new Pace(decimal("speed")) : Pace.LINE_SPEED,
        line.hasOption("strict"),
        windowing(),
        line.hasOption("quiet"),
        line.hasOption("transcript"),
        line.hasOption("time-limit")
            ? Duration.ofMillis((long) Math.ceil(decimal("time-limit") * 1000))
            : Duration.ZERO,
        encoding(),
        line.hasOption("cards"),
        outputFile(line.hasOption("resume") ? "resume" : "log"),
        line.hasOption("last") ? Journal.latest() : value("resume"),
        !line.hasOption("no-journal"),
        outputFile("svg"),
        line.hasOption("animate"),
        line.hasOption("notes"));
  }

  private Windowing windowing() {
    if (!line.hasOption("window")) {
      return Windowing.unasked(command.isEmpty() && line.getOptions().length == 0);
    }
    if (!List.of("", "tour", "appendix", "play", "lisp").contains(command)) {
      throw new Usage.Mistake("--window does not go with " + command);
    }
    if (line.hasOption("transcript")) {
      throw new Usage.Mistake("--window does not go with --transcript; --log keeps one");
    }
    boolean batch = !line.hasOption("360") || operands.contains(TextFiles.STANDARD_INPUT);
    if (command.equals("lisp") && !operands.isEmpty() && batch) {
      throw new Usage.Mistake("--window does not go with a batch of LISP files");
    }
    return Windowing.REQUIRED;
  }

  private OptionalInt language() {
    String year = value("language");
    if (year == null) {
      return OptionalInt.empty();
    }
    if (!List.of("1971", "1974").contains(year)) {
      throw new Usage.Mistake("--language needs 1971 or 1974, not '" + year + "'");
    }
    if (!List.of("", "run", "check").contains(command)) {
      throw new Usage.Mistake("--language does not go with " + command);
    }
    return OptionalInt.of(Integer.parseInt(year));
  }

  /** Where an option is repeated, the last one counts. */
  private Option last(String option) {
    return Arrays.stream(line.getOptions())
        .filter(given -> option.equals(given.getLongOpt()))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private @Nullable String value(String option) {
    return line.hasOption(option) ? last(option).getValue() : null;
  }

  private void requireDistinctOutputs() {
    String log = value(line.hasOption("resume") ? "resume" : "log");
    refuseWith("resume", "check", "translate", "semipal");
    refuseWith("last", "check", "translate", "semipal");
    if (line.hasOption("animate") && !line.hasOption("svg")) {
      throw new Usage.Mistake("--animate goes with --svg");
    }
    if (line.hasOption("resume") && line.hasOption("last")) {
      throw new Usage.Mistake("give --resume or --last, and not both");
    }
    if (log != null && line.hasOption("log") && !TextFiles.isSame(log, last("log").getValue())) {
      throw new Usage.Mistake("--resume logs to its own file, so leave out --log");
    }
    if (log != null && line.hasOption("svg") && TextFiles.isSame(log, last("svg").getValue())) {
      throw new Usage.Mistake("the log and --svg cannot both be " + log);
    }
  }

  private @Nullable String outputFile(String option) {
    String name = value(option);
    if (name != null && operands.stream().anyMatch(input -> TextFiles.isSame(input, name))) {
      throw new Usage.Mistake("--" + option + " would overwrite " + name);
    }
    return name;
  }

  private @Nullable Charset encoding() {
    String name = value("encoding");
    try {
      return name == null
          ? null
          : Charset.forName(name.equalsIgnoreCase("ebcdic") ? "IBM037" : name);
    } catch (IllegalArgumentException unknown) {
      throw new Usage.Mistake(
          "there is no encoding '" + name + "'; try UTF-8, UTF-16, windows-1252 or IBM037");
    }
  }

  private static int section(String operand) {
    if (!operand.matches("0*[1-9]\\d?") || Integer.parseInt(operand) > Appendix.SECTIONS) {
      throw new Usage.Mistake(
          "the sections are 1 to " + Appendix.SECTIONS + ", not '" + operand + "'");
    }
    return Integer.parseInt(operand);
  }

  private double decimal(String option) {
    return number(option, "\\d{1,9}(\\.\\d*)?|\\.\\d+", "a number");
  }

  private double number(String option, String pattern, String kind) {
    String text = last(option).getValue();
    if (!text.matches(pattern)) {
      throw new Usage.Mistake("--" + option + " needs " + kind + " from 0 up, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }
}
