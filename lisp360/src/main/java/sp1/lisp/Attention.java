package sp1.lisp;

import java.util.Arrays;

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

  /**
   * For the loops of work that may be {@link DeepStack#callAbandonable abandoned}. It counts no
   * step and leaves the interrupt standing, in case a library swallows the exception.
   */
  public static void heed() {
    if (Thread.currentThread().isInterrupted() && !isInitialisingClass()) {
      throw new Attention();
    }
  }

  /** A class whose initialiser has failed can never be used again. */
  private static boolean isInitialisingClass() {
    return Arrays.stream(new Throwable().getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }
}
