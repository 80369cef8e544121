package sp1.scratchpad;

/** Ends work that has run out of time, memory or stack. The message is a {@link Stop}'s cause. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stopped(String cause) {
    super(cause, null, false, false);
  }
}
