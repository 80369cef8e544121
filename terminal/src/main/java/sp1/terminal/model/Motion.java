package sp1.terminal.model;

/**
 * A movement of the mechanism.
 *
 * @param time when it starts, in nanoseconds on the typewriter's clock
 * @param travel for how many nanoseconds the carrier returns; 0 for the other kinds
 */
public record Motion(Kind kind, long time, long travel) {
  /** What moves. */
  public enum Kind {
    STRIKE,
    SPACE,
    SHIFT,
    RETURN,
    LOCK,
    UNLOCK
  }

  /**
   * Is told of a typed key at once, and of a printed character as the line starts to deliver it.
   * Instant printing moves nothing. The typewriter is held during the call, which must not wait.
   */
  @FunctionalInterface
  public interface Listener {
    void moved(Motion motion);
  }
}
