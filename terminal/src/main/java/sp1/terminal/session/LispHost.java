package sp1.terminal.session;

import java.util.function.Consumer;
import sp1.lisp.Attention;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Listener;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;

/** The LISP alone. */
public final class LispHost implements Host {
  private final Listener listener = new Listener(new Interpreter());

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
}
