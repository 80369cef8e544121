package sp1.terminal.model;

/** How long the line takes over each character, shift and carrier return. */
public record Pace(double charactersPerSecond) {
  /** 134.5 bits a second, and a start bit, six data bits, parity and a stop bit to a character. */
  public static final Pace LINE_SPEED = new Pace(134.5 / 9);

  public static final Pace INSTANT = new Pace(0);

  public boolean isInstant() {
    return charactersPerSecond == 0;
  }

  /** The time for so many characters on the line, whether they print or not. */
  public long nanos(int characters) {
    return isInstant() ? 0 : Math.round(characters * 1e9 / charactersPerSecond);
  }

  /** The new-line character, and the idle characters that give the carrier time to travel. */
  public static int carrierReturnCharacters(int column) {
    return 1 + (910 + 57 * column) / 512;
  }
}
