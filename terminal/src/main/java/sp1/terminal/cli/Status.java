package sp1.terminal.cli;

/** The exit statuses. */
final class Status {
  static final int WELL = 0;

  /** A command was refused, or a reply differs. */
  static final int FAULTED = 1;

  /** Bad usage, or a file that cannot be read or written. */
  static final int UNUSABLE = 2;

  private Status() {}

  static int of(boolean sound) {
    return sound ? WELL : FAULTED;
  }
}
