package sp1.scratchpad.input;

/** Text that the input translator cannot accept. The message says what it would have accepted. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int offset;

  private final String advice;

  SyntaxError(int offset, String cause, String advice) {
    super(cause, null, false, false);
    this.offset = offset;
    this.advice = advice;
  }

  /** The cause in today's words, with what to type instead where that can be told. */
  public String advice() {
    return advice;
  }

  /** The index of the offending character; the length of the text if it stopped too soon. */
  public int offset() {
    return offset;
  }
}
