package sp1.terminal.session;

import java.util.function.Consumer;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;

/** The program at the other end of the line. */
public interface Host {
  /** Answers a line that has been struck and edited. Interrupt the thread to stop it. */
  Outcome type(String line, Consumer<Row> replies);

  /** Whether the last line left a command unfinished. */
  boolean isContinuing();

  /** Whether a bare carriage return means anything now. */
  boolean isWaiting();

  /** Forgets an unfinished command, and ends an iteration. */
  void abandon();

  void setWidth(int columns);
}
