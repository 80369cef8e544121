package sp1.lisp;

/** Ends a computation whose thread has been interrupted. No LISP program can catch it. */
public final class Attention extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Attention() {
    super("INTERRUPTED", null, false, false);
  }

  /** Every loop that can run long calls this. */
  public static void poll() {
    if (Thread.interrupted()) {
      throw new Attention();
    }
  }
}
