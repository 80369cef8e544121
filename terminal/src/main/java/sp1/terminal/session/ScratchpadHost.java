package sp1.terminal.session;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.scratchpad.Exchange;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Script;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Line;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;
import sp1.transcript.TranscriptWriter;

/** SCRATCHPAD with the system commands that need files: )save, )load and )read. */
public final class ScratchpadHost implements Host {
  private static final Pattern FILE_COMMAND =
      Pattern.compile("(?i) *\\) *(save|load|read)(?: +(.*?))? *");
  private static final int DEEPEST_NESTING = 20;

  private final TextFiles files;
  private final Duration timeLimit;
  private final int nesting;
  private final boolean loading;
  private Scratchpad scratchpad;
  private int width = Transcript.USUAL_WIDTH;

  /** A {@code timeLimit} of zero means none. */
  public ScratchpadHost(TextFiles files, Duration timeLimit) {
    this(files, timeLimit, new Scratchpad(Transcript.USUAL_WIDTH), 0, false);
  }

  private ScratchpadHost(
      TextFiles files, Duration timeLimit, Scratchpad scratchpad, int nesting, boolean loading) {
    this.files = files;
    this.timeLimit = timeLimit;
    this.scratchpad = scratchpad;
    this.nesting = nesting;
    this.loading = loading;
    scratchpad.setTimeLimit(timeLimit);
  }

  @Override
  public Outcome type(String line, Consumer<Row> replies) {
    Matcher command = FILE_COMMAND.matcher(line);
    if (isContinuing() || !command.matches()) {
      scratchpad.setWidth(width);
      return scratchpad.type(line, replies);
    }
    String verb = command.group(1).toUpperCase(Locale.ROOT);
    if (command.group(2) == null
        || command.group(2).isEmpty()
        || command.group(2).equals(TextFiles.STANDARD_INPUT)) {
      return refuse(")" + verb + " NEEDS THE NAME OF A FILE", replies);
    }
    if (nesting >= DEEPEST_NESTING) {
      return refuse("FILES MAY READ ONE ANOTHER AT MOST " + DEEPEST_NESTING + " DEEP", replies);
    }
    String name = fileName(command.group(2));
    try {
      scratchpad.abandon();
      return switch (verb) {
        case "SAVE" -> save(name);
        case "LOAD" -> load(name, replies);
        default -> read(name, replies);
      };
    } catch (FileProblem problem) {
      return refuse(command.group(2) + ": " + problem.reason(), replies);
    }
  }

  /** Quotes may surround it. The ball strikes ¬ for the tilde of a home folder. */
  private static String fileName(String typed) {
    String name = typed.replaceFirst("^([\"'])(.*)\\1$", "$2");
    return name.startsWith("¬/") ? System.getProperty("user.home") + name.substring(1) : name;
  }

  private static Outcome refuse(String cause, Consumer<Row> replies) {
    replies.accept(Row.of("CAN'T DO: " + cause.toUpperCase(Locale.ROOT)));
    return Outcome.REFUSED;
  }

  /** To load a workspace writes no file, whatever its transcript says. */
  private Outcome save(String name) {
    if (!loading) {
      TranscriptWriter writer = new TranscriptWriter();
      StringBuilder text = new StringBuilder(TranscriptWriter.comment(Recorder.HEADING));
      for (Exchange exchange : scratchpad.exchanges()) {
        List<String> lines =
            exchange.replies().stream().flatMap(row -> row.lines().stream()).toList();
        text.append(writer.exchange(exchange.typed(), lines, exchange.width()));
      }
      TextFiles.write(name, text.toString());
    }
    return Outcome.DONE;
  }

  private Outcome load(String name, Consumer<Row> replies) {
    Transcript transcript = new Transcript(files.read(name));
    if (transcript.exchanges().isEmpty() && !transcript.lines().contains("# " + Recorder.HEADING)) {
      throw new FileProblem(
          name, "this is not a transcript. To type a file of commands, use )read");
    }
    ScratchpadHost loaded =
        new ScratchpadHost(files, timeLimit, new Scratchpad(width), nesting + 1, true);
    Session session = new Session(loaded, OptionalInt.empty());
    Replay replay = session.replay(transcript);
    if (session.wasInterrupted()) {
      return Outcome.INTERRUPTED;
    }
    for (Transcript.Exchange exchange : replay.differing()) {
      String typed = Keyboard.strike(exchange.typed()).toUpperCase(Locale.ROOT);
      replies.accept(Row.of("THE REPLY NOW DIFFERS AT LINE " + exchange.line() + ": " + typed));
    }
    loaded.abandon();
    scratchpad = loaded.scratchpad;
    return Outcome.DONE;
  }

  /** Each line is printed as if it had been typed. An interrupt takes the whole file back. */
  private Outcome read(String name, Consumer<Row> replies) {
    List<Script.Typed> lines = new Script().typedLines(files.read(name));
    Runnable wayBack = scratchpad.mark();
    ScratchpadHost reader = new ScratchpadHost(files, timeLimit, scratchpad, nesting + 1, loading);
    Session session = new Session(reader, OptionalInt.of(width));
    session.add(new Echo(replies));
    boolean sound = true;
    for (Script.Typed line : lines) {
      sound &= session.type(line.text()) == Outcome.DONE;
      if (session.wasInterrupted()) {
        wayBack.run();
        return Outcome.INTERRUPTED;
      }
    }
    scratchpad = reader.scratchpad;
    return sound ? Outcome.DONE : Outcome.REFUSED;
  }

  private record Echo(Consumer<Row> replies) implements Paper {
    @Override
    public void typed(String keys) {
      replies.accept(Row.of(Line.typed(Keyboard.strike(keys)).text().toUpperCase(Locale.ROOT)));
    }

    @Override
    public void reply(Row row) {
      replies.accept(row);
    }
  }

  @Override
  public boolean isContinuing() {
    return scratchpad.isContinuing();
  }

  @Override
  public boolean isWaiting() {
    return scratchpad.isWaiting();
  }

  @Override
  public void abandon() {
    scratchpad.abandon();
  }

  @Override
  public void setWidth(int columns) {
    width = columns;
  }
}
