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
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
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

  private final Evaluator evaluator;
  private final History history;
  private final TimeLimit timeLimit = new TimeLimit(Duration.ZERO);
  private final Stops stops = new Stops();
  private final Commands commands;
  private final SystemCommands systemCommands;

  /** The lines since the history was last told: those of a continued command or a visit to LISP. */
  private final List<Exchange> unrecorded = new ArrayList<>();

  /** How many of them are not part of an unfinished command. */
  private int finishedLines;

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
                evaluator.strings("RULE-NAMES").stream())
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
          ? Optional.of(new TreeFormula(whole.car, whole.cdr))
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
      return DeepStack.call(() -> LispError.guarded(() -> timeLimit.bound(work)));
    } catch (Refusal | LispError failure) {
      Refusal refusal = failure instanceof LispError error ? Refusal.of(error) : (Refusal) failure;
      throw new Stopped(refusal.stopCause().orElseThrow(() -> failure));
    } finally {
      limited = outer;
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

  /** A way back to the workspace as it is now. */
  public Runnable mark() {
    return history.mark();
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
          try {
            return answer(line.stripTrailing(), new Replies(width, rows, notices))
                ? Outcome.DONE
                : Outcome.REFUSED;
          } catch (Attention attention) {
            history.rollBack();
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
    unrecorded.subList(finishedLines, unrecorded.size()).clear();
    if (lispListener != null) {
      lispListener.abandon();
    }
  }

  /** What to type into an empty workspace to arrive at this one, with the replies it had. */
  public List<Exchange> exchanges() {
    return history.exchanges();
  }

  private boolean answer(String line, Replies replies) {
    if (line.isEmpty() && !isWaiting()) {
      return true;
    }
    evaluator.printTo(replies);
    boolean wasInLisp = lispListener != null;
    boolean sound;
    try {
      sound =
          lispListener == null ? inScratchpad(line, replies) : inLisp(lispListener, line, replies);
    } catch (Refusal | LispError failure) {
      Refusal refusal = failure instanceof LispError error ? Refusal.of(error) : (Refusal) failure;
      replies.prose(refusal.reply());
      if (refusal.stopCause().isPresent()) {
        stops.noteOfLine(refusal, wasInLisp || line.strip().startsWith(")"));
        history.rollBack();
        abandon();
        return false;
      }
      sound = false;
    }
    unrecorded.add(new Exchange(line, replies.printed(), width, stops.met()));
    if (!continuing && lispListener == null) {
      if (wasInLisp || history.hasChanged()) {
        history.record(unrecorded);
      }
      unrecorded.clear();
    }
    if (!isContinuing()) {
      finishedLines = unrecorded.size();
    }
    return sound;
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

  private boolean inLisp(Listener listener, String line, Replies replies) {
    boolean back = line.strip().equalsIgnoreCase(")back");
    stops.admitCommand();
    boolean sound = back || timeLimit.bound(() -> listener.type(line, replies::prose));
    if (back || listener.isStopped()) {
      lispListener = null;
      evaluator.forgetValues();
    }
    return sound;
  }
}
