package sp1.scratchpad;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.Heap;
import sp1.lisp.LispError;
import sp1.lisp.eval.Listener;
import sp1.scratchpad.output.TreeFormula;

/**
 * SCRATCHPAD/1: a typed line goes in, and rows come out. Use it from one thread at a time; to stop
 * a computation, interrupt that thread.
 */
public final class Scratchpad {
  private static final Pattern SYSTEM_COMMAND = Pattern.compile("\\) *([A-Z]*) *(.*)");

  /** The words that may follow a closing bracket at the start of a line. */
  public static final List<String> SYSTEM_COMMANDS =
      List.of(
          "back",
          "clear",
          "display",
          "freeze",
          "help",
          "history",
          "language",
          "lisp",
          "list",
          "load",
          "meta",
          "quit",
          "read",
          "revert",
          "rules",
          "save",
          "undo",
          "use",
          "why");

  /** The packages that )use knows by name. */
  public static final List<String> PACKAGES = List.of("sets", "tps", "matrices", "combinatorics");

  private static final String CLEARED_FOR_GOOD = "OUT OF MEMORY FOR )UNDO";

  private final Evaluator evaluator;
  private final History history;
  private final TimeLimit timeLimit = new TimeLimit(Duration.ZERO);
  private final Stops stops = new Stops();
  private final Commands commands;
  private final SystemCommands systemCommands;

  /** The lines since the history was last told: those of a continued command or a visit to LISP. */
  private Script unrecorded = Script.EMPTY;

  /** Those of them that are not part of an unfinished command. */
  private Script finishedLines = Script.EMPTY;

  private Script script = Script.EMPTY;
  private final StringBuilder continued = new StringBuilder();
  private Consumer<String> notices = unheard -> {};
  private boolean continuing;
  private boolean limited;
  private int width;
  private @Nullable Listener lispListener;

  /** An empty workspace whose replies break at {@code width} columns, or never for 0. */
  public Scratchpad(int width) {
    this.width = width;
    evaluator = Preloading.evaluator();
    history = new History(evaluator);
    commands = new Commands(evaluator, timeLimit, stops);
    systemCommands = new SystemCommands(evaluator, history, commands);
  }

  public void setWidth(int columns) {
    width = columns;
  }

  /** Sends hints, which are no part of any reply, to {@code listener}. */
  public void noticeTo(Consumer<String> listener) {
    notices = listener;
  }

  /** The year of the language that the next line is read in: 1971 or 1974. */
  public int language() {
    return evaluator.language.year();
  }

  /** Tells )use where to find the lines of any other package. A failure is a {@link LispError}. */
  public void packagesFrom(Function<String, List<String>> files) {
    systemCommands.packages.files = files;
  }

  /** How many times )undo can go back. */
  public int undoableLines() {
    return history.depth();
  }

  /** Whether the lines go to LISP, until )back. */
  public boolean isInLisp() {
    return lispListener != null;
  }

  /** The names that mean something here: the system's, and those that have the user's rules. */
  public List<String> names() {
    return isInLisp()
        ? evaluator.lisp.functionNames()
        : Stream.concat(
                new Help(evaluator).topics().keySet().stream(),
                aside(() -> evaluator.strings("RULE-NAMES")).stream())
            .map(name -> StringUtils.substringBefore(name, '<'))
            .toList();
  }

  /**
   * The latest value as a display sets it, if there is one and it can be had in time. Inside {@link
   * #withinLimits}, a stop or an interrupt ends the whole work instead.
   */
  public Optional<Formula> formula() {
    if (limited) {
      return latestFormula();
    }
    try {
      return withinLimits(this::latestFormula);
    } catch (Attention | Stopped unfinished) {
      return Optional.empty();
    }
  }

  private Optional<Formula> latestFormula() {
    try {
      return evaluator.call("WORKSPACE-FORMULA") instanceof Cons whole
          ? Optional.of(new TreeFormula(whole.car, whole.cdr, language()))
          : Optional.empty();
    } catch (LispError error) {
      if (Refusal.of(error).stopCause().isPresent()) {
        throw error;
      }
      return Optional.empty();
    }
  }

  /**
   * Runs work that leaves the workspace as it is, on a deep stack and under the time limit. Its
   * loops must call {@link Attention#poll}.
   *
   * @throws Stopped if it runs out of time, memory or stack
   * @throws Attention if the calling thread is interrupted
   */
  public <T> T withinLimits(Supplier<T> work) {
    boolean outer = limited;
    limited = true;
    try {
      return aside(() -> DeepStack.call(() -> LispError.guarded(() -> timeLimit.bound(work))));
    } catch (Refusal | LispError failure) {
      throw new Stopped(Refusal.of(failure).stopCause().orElseThrow(() -> failure));
    } finally {
      limited = outer;
    }
  }

  /** Work that no typed line asked for must leave no trace, since a replay will not do it. */
  private <T> T aside(Supplier<T> work) {
    Runnable wayBack = evaluator.mark();
    try {
      return work.get();
    } finally {
      wayBack.run();
    }
  }

  /**
   * The stops of the last line. Its other commands keep their effect. A system command, or a line
   * of LISP, is one command.
   */
  public List<Stop> stops() {
    return stops.met();
  }

  /** On the next line only, these commands are refused with their causes, without being run. */
  public void stopAgain(List<Stop> recorded) {
    stops.repeatOnNextLine(recorded);
  }

  /**
   * A way back to the conversation as it is now: the workspace, its LISP, and any unfinished
   * command. It ends an iteration, and voids any later mark.
   */
  public Runnable mark() {
    Runnable contents = evaluator.mark();
    Runnable past = history.mark();
    Script lines = script;
    Script pending = unrecorded;
    Script finished = finishedLines;
    String begun = continued.toString();
    boolean wasContinuing = continuing;
    Listener listener = lispListener;
    Runnable listening = listener == null ? () -> {} : listener.mark();
    return () -> {
      contents.run();
      evaluator.stopWaiting();
      past.run();
      script = lines;
      unrecorded = pending;
      finishedLines = finished;
      continued.replace(0, continued.length(), begun);
      continuing = wasContinuing;
      lispListener = listener;
      listening.run();
    };
  }

  /** Refuses any command that takes longer. Zero means no limit. */
  public void setTimeLimit(Duration limit) {
    timeLimit.set(limit);
  }

  /** Carries out a line. Each row of the replies goes to {@code rows} as soon as it is made. */
  public Outcome type(String line, Consumer<Row> rows) {
    stops.beginLine();
    return DeepStack.call(
        () -> {
          Runnable wayBack = mark();
          try {
            return answer(line.stripTrailing(), new Replies(width, rows, notices), wayBack)
                ? Outcome.DONE
                : Outcome.REFUSED;
          } catch (Attention attention) {
            wayBack.run();
            stops.forget();
            abandon();
            return Outcome.INTERRUPTED;
          }
        });
  }

  /** The replies to a line, with an underscore that is struck under a row on the line after it. */
  public List<String> type(String line) {
    List<String> lines = new ArrayList<>();
    type(line, row -> lines.addAll(row.lines()));
    return lines;
  }

  /** Whether the last line left a command unfinished. */
  public boolean isContinuing() {
    return continuing || (lispListener != null && lispListener.isContinuing());
  }

  /** Whether an iteration waits for a bare carriage return. */
  public boolean isWaiting() {
    return evaluator.isWaiting();
  }

  /** Forgets an unfinished command, and ends an iteration. */
  public void abandon() {
    continuing = false;
    continued.setLength(0);
    evaluator.stopWaiting();
    finishedLines = finishedPart();
    unrecorded = finishedLines;
    if (lispListener != null) {
      lispListener.abandon();
    }
  }

  /** What to type into an empty workspace to arrive at this one, with the replies it had. */
  public List<Exchange> exchanges() {
    if (isInLisp()) {
      Exchange back = new Exchange(")back", List.of(), width);
      return script.then(finishedPart().exchanges(), true).then(List.of(back), true).exchanges();
    }
    return script.needed() ? script.exchanges() : history.exchanges();
  }

  /** The unrecorded lines without an unfinished command. Forms before it on its line have run. */
  private Script finishedPart() {
    if (lispListener == null || !lispListener.isContinuing()) {
      return finishedLines;
    }
    List<String> unfinished = lispListener.unfinished().lines().toList();
    List<Exchange> lines = unrecorded.exchanges();
    int place = Math.max(0, lines.size() - unfinished.size());
    Exchange cut = lines.get(place);
    String done = Strings.CS.removeEnd(cut.typed(), unfinished.get(0)).stripTrailing();
    Script whole = Script.EMPTY.then(lines.subList(0, place), false);
    return done.isEmpty()
        ? whole
        : whole.then(List.of(new Exchange(done, cut.replies(), cut.width())), false);
  }

  private boolean answer(String line, Replies replies, Runnable wayBack) {
    if (line.isEmpty() && !isWaiting()) {
      return true;
    }
    evaluator.printTo(replies);
    Start start = new Start();
    boolean sound;
    try {
      sound =
          lispListener == null ? inScratchpad(line, replies) : inLisp(lispListener, line, replies);
    } catch (RuntimeException | Error failure) {
      Refusal refusal = Refusal.of(failure);
      if (refusal.stopCause().isPresent() || Refusal.isFault(failure)) {
        wayBack.run();
        stops.noteOfLine(refusal, start.inLisp || (continued + line).strip().startsWith(")"));
        abandon();
        replies.prose(refusal.reply());
        return false;
      }
      replies.prose(refusal.reply());
      sound = false;
    }
    Exchange exchange = new Exchange(line, replies.printed(), width, stops.met());
    unrecorded = unrecorded.then(List.of(exchange), false);
    if (!continuing && lispListener == null) {
      record(unrecorded.exchanges(), start);
      unrecorded = Script.EMPTY;
    }
    if (!isContinuing()) {
      finishedLines = unrecorded;
    }
    return sound;
  }

  /** How things stood before a line, to tell what it changed. */
  private final class Start {
    final boolean inLisp = isInLisp();
    final Evaluator.Snapshot contents = evaluator.snapshot();
    final long moves = history.moves();
    final int files = evaluator.lisp.filesLoaded();
    final int losses = evaluator.losses;
  }

  /** Lines that are left out of the history must leave no memoised values behind. */
  private void record(List<Exchange> lines, Start start) {
    if (start.inLisp || history.hasChanged()) {
      history.record(lines);
    }
    boolean moved = history.moves() != start.moves;
    if (!moved && evaluator.losses == start.losses) {
      evaluator.restore(start.contents);
    }
    boolean traced = start.inLisp || evaluator.losses != start.losses;
    if (moved || traced || evaluator.lisp.filesLoaded() != start.files) {
      script = script.then(lines, traced);
    }
  }

  private boolean inScratchpad(String line, Replies replies) {
    continuing = line.endsWith("_");
    continued.append(line, 0, line.length() - (continuing ? 1 : 0));
    if (continuing) {
      evaluator.stopWaiting();
      return true;
    }
    String whole = continued.toString().strip().toUpperCase(Locale.ROOT);
    continued.setLength(0);
    Matcher command = SYSTEM_COMMAND.matcher(whole);
    if (!command.matches()) {
      stops.admitLine();
      return commands.carryOut(whole, Commands.Source.TYPED, replies);
    }
    if (whole.matches("\\) *CLEAR")) {
      clear(replies);
      return true;
    }
    stops.admitCommand();
    if (whole.matches("\\) *LISP")) {
      evaluator.stopWaiting();
      replies.prose("LISP. TYPE )BACK TO RETURN TO SCRATCHPAD");
      lispListener = new Listener(evaluator.lisp);
    } else {
      systemCommands.carryOut(command.group(1), command.group(2), replies);
    }
    return true;
  }

  /** When memory is short, what )undo would bring back is dropped too, and that is a stop. */
  private void clear(Replies replies) {
    boolean forGood = stops.admitCommandUnless(CLEARED_FOR_GOOD) || Heap.isHalfFull();
    systemCommands.carryOut("CLEAR", "", replies);
    if (forGood) {
      history.forgetPast();
      stops.note(Refusal.because(CLEARED_FOR_GOOD));
      replies.notice("Memory was short, so the workspace is cleared for good.");
    }
  }

  private boolean inLisp(Listener listener, String line, Replies replies) {
    boolean back = line.strip().equalsIgnoreCase(")back");
    stops.admitCommand();
    boolean sound = back || timeLimit.bound(() -> listener.typeLine(line, replies::prose));
    if (back || listener.isStopped()) {
      lispListener = null;
      evaluator.forgetValues();
    }
    return sound;
  }
}
