package sp1.scratchpad;

/** What became of a typed line. */
public enum Outcome {
  DONE,
  /** A command on the line was refused, and changed nothing. */
  REFUSED,
  /** The thread was interrupted, and the whole line has been taken back. */
  INTERRUPTED
}
