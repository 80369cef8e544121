package sp1.terminal.model;

/** The EBCDIC ball: 44 characters in each shift, in the order of the PTTC/EBCD line code. */
public final class Ball {
  public static final String LOWER_SHIFT = "1234567890#@/stuvwxyz,-jklmnopqr$&abcdefghi.";
  public static final String UPPER_SHIFT = "=<;:%'>*()\"¢?STUVWXYZ|_JKLMNOPQR!+ABCDEFGHI¬";

  private Ball() {}

  /** Whether the character is on the ball, or is the blank. */
  public static boolean prints(int character) {
    return character == ' ' || LOWER_SHIFT.indexOf(character) >= 0 || isUpperShift(character);
  }

  public static boolean isUpperShift(int character) {
    return UPPER_SHIFT.indexOf(character) >= 0;
  }
}
