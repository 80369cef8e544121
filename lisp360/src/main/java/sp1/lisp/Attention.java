package sp1.lisp;

/** Ends a computation whose thread has been interrupted. No LISP program can catch it. */
public final class Attention extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Attention() {
    super("INTERRUPTED", null, false, false);
  }

  /** Every loop that can run long calls this, so each call is also a step of {@link Work}. */
  public static void poll() {
    if (Thread.interrupted()) {
      throw new Attention();
    }
    Work.step();
  }
}
