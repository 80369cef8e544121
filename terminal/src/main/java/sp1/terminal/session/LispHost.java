package sp1.terminal.session;

import java.util.function.Consumer;
import sp1.lisp.Attention;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Listener;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.model.Completion;

/** The LISP alone. */
public final class LispHost implements Host {
  private final Interpreter lisp = new Interpreter();
  private final Listener listener = new Listener(lisp);

  @Override
  public Outcome type(String line, Consumer<Row> replies) {
    try {
      return listener.type(line, text -> replies.accept(Row.of(text)))
          ? Outcome.DONE
          : Outcome.REFUSED;
    } catch (Attention attention) {
      return Outcome.INTERRUPTED;
    }
  }

  @Override
  public boolean isContinuing() {
    return listener.isContinuing();
  }

  @Override
  public boolean isWaiting() {
    return false;
  }

  @Override
  public void abandon() {
    listener.abandon();
  }

  /** LISP prints each value on one line. */
  @Override
  public void setWidth(int columns) {}

  @Override
  public String greeting() {
    return "Type a form such as (plus 1 2), or a doublet such as cons (a b), and press Enter.";
  }

  @Override
  public String expectation() {
    return listener.isStopped()
        ? "STOP has ended the deck. TEST starts another."
        : listener.isContinuing() ? "The expression goes on. Ctrl-C drops it." : "";
  }

  @Override
  public Completion complete(String keys) {
    return Completion.ofName(keys, lisp.functionNames());
  }

  @Override
  public int linesRead() {
    return listener.linesRead();
  }

  @Override
  public void reopen() {
    listener.restart();
  }
}
