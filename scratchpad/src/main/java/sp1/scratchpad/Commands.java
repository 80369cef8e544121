package sp1.scratchpad;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Heap;
import sp1.lisp.LispError;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Advice;
import sp1.scratchpad.input.Step;
import sp1.scratchpad.input.SyntaxError;
import sp1.scratchpad.input.Translator1974;

/** Carries out one whole line of the SCRATCHPAD language. */
final class Commands {
  /** A procedure's line: block, number and command. What starts with an operator is arithmetic. */
  private static final Pattern LABELLED =
      Pattern.compile("(\\d{1,9})\\.(\\d{1,9})(?: +(?=[<>]=?\\)|[^-+*/=<>,;&) ])(.*))?");

  /** Where a line comes from. Only typed commands are stopped singly, and ours are never timed. */
  enum Source {
    TYPED,
    USERS_PACKAGE,
    SHIPPED_PACKAGE
  }

  private final Evaluator evaluator;
  private final TimeLimit timeLimit;
  private final Stops stops;

  Commands(Evaluator evaluator, TimeLimit timeLimit, Stops stops) {
    this.evaluator = evaluator;
    this.timeLimit = timeLimit;
    this.stops = stops;
  }

  /** The cause of the last bare refusal or syntax error, or "". */
  String why() {
    return evaluator.why;
  }

  /** Whether every command of the line, which is in upper case, was carried out. */
  boolean carryOut(String line, Source source, Replies replies) {
    if (line.isEmpty()) {
      return attempt(() -> evaluator.perform("PERFORM-NEXT"), source, replies);
    }
    evaluator.stopWaiting();
    Matcher label = LABELLED.matcher(line);
    if (evaluator.language.laterInUse() == null && label.matches() && editsBlock(label, line)) {
      explainLabel(label, replies);
      Object text = label.group(3) == null ? Symbol.NIL : label.group(3);
      evaluator.call(
          "STORE-LINE", Long.valueOf(label.group(1)), Long.valueOf(label.group(2)), text);
      return true;
    }
    Advice.onThousands(line).ifPresent(replies::notice);
    try {
      boolean sound = true;
      for (Step step : translate(line)) {
        sound &= attempt(() -> take(step, replies), source, replies);
      }
      return sound;
    } catch (SyntaxError error) {
      evaluator.why = String.valueOf(error.getMessage());
      replies.notice(error.advice());
      replies.typeBack(line, error.offset());
      return false;
    }
  }

  private List<Step> translate(String line) {
    try {
      Translator1974 later = evaluator.language.laterInUse();
      return LispError.guarded(
          () -> later == null ? evaluator.translator.translate(line) : later.translate(line));
    } catch (LispError error) {
      throw Refusal.because(String.valueOf(error.getMessage()));
    }
  }

  /**
   * A line that reads as a whole starts with a decimal, unless it is the label of a stored line.
   */
  private boolean editsBlock(Matcher label, String line) {
    if (label.group(3) == null) {
      return evaluator.holds(
          "STORED-LINE?", Long.valueOf(label.group(1)), Long.valueOf(label.group(2)));
    }
    try {
      return translate(line).isEmpty();
    } catch (SyntaxError | Refusal notADecimal) {
      return true;
    }
  }

  /** A line such as 2.5 (x+1) is stored in silence, though it may have been meant as a product. */
  private void explainLabel(Matcher label, Replies replies) {
    String decimal = label.group(1) + "." + label.group(2);
    String place = "command " + label.group(2) + " of block " + label.group(1);
    if (label.group(3) == null) {
      replies.notice(decimal + " alone deleted " + place + ". )undo brings it back.");
    } else if (isExpression(label.group(3))) {
      replies.notice(
          "That was stored as "
              + place
              + ", for a procedure. A product needs its *: "
              + decimal
              + "*"
              + StringUtils.abbreviate(label.group(3).toLowerCase(Locale.ROOT), 20));
    }
  }

  private boolean isExpression(String text) {
    try {
      return translate(text).stream()
          .allMatch(
              step ->
                  step instanceof Step.Command command
                      && evaluator.holds("EXPRESSION-COMMAND?", command.form()));
    } catch (SyntaxError | Refusal unreadable) {
      return false;
    }
  }

  private void take(Step step, Replies replies) {
    if (step instanceof Step.Command command) {
      evaluator.perform("PERFORM", command.form());
    } else if (step instanceof Step.Command1974 command) {
      evaluator.perform("PERFORM-1974", command.form());
      if (command.translator() != null) {
        evaluator.language = new Language(Language.LATER, command.translator());
      }
    } else if (step instanceof Step.Extend extension) {
      evaluator.translator = extension.translator();
      replies.prose(extension.reply());
    }
  }

  private boolean attempt(Runnable command, Source source, Replies replies) {
    Evaluator.Snapshot before = evaluator.snapshot();
    Runnable wayBack = evaluator.mark();
    Refusal refusal;
    try {
      if (source == Source.TYPED) {
        stops.admitCommand();
      }
      Supplier<Boolean> work =
          () -> {
            command.run();
            Heap.requireHeadroom();
            return true;
          };
      return source == Source.SHIPPED_PACKAGE ? work.get() : timeLimit.bound(work);
    } catch (RuntimeException | Error failure) {
      refusal = Refusal.of(failure);
      if (refusal.isForMemory() && source == Source.TYPED) {
        before.memo().release();
      }
      if (refusal.stopCause().isPresent() || Refusal.isFault(failure)) {
        wayBack.run();
        evaluator.stopWaiting();
      } else {
        evaluator.restore(before);
      }
    }
    if (refusal.stopCause().isPresent()) {
      if (source != Source.TYPED) {
        throw refusal;
      }
      stops.note(refusal);
    }
    if (!refusal.why.isEmpty()) {
      evaluator.why = refusal.why;
      replies.notice(Advice.sentence(refusal.why));
    }
    replies.prose(refusal.reply());
    return false;
  }
}
