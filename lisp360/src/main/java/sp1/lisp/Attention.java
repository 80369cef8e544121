package sp1.lisp;

import java.util.Arrays;
import java.util.function.Supplier;

/** Ends a computation whose thread has been interrupted. No LISP program can catch it. */
public final class Attention extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int PAIRS_A_POLL = 8;

  public Attention() {
    super("INTERRUPTED", null, false, false);
  }

  /** Every loop that can run long calls this, so each call is also a step of {@link Work}. */
  public static void poll() {
    if (Platform.HERE.isInterrupted()) {
      takeInterrupt();
    }
    Work.step();
  }

  private static void takeInterrupt() {
    Platform.Meter meter = Platform.HERE.meter();
    if (meter == null || meter.deferrals == 0) {
      Platform.HERE.clearInterrupt();
      throw new Attention();
    }
  }

  /**
   * For short work that must not be left half done. An interrupt waits for the next poll after it.
   */
  public static <T> T deferred(Supplier<T> work) {
    Platform.Meter meter = Platform.HERE.meter();
    if (meter == null) {
      return work.get();
    }
    meter.deferrals++;
    try {
      return work.get();
    } finally {
      meter.deferrals--;
    }
  }

  /**
   * A poll costs more than a step along a list, so it is made at the first pair and then seldom.
   */
  public static void pollAlongList(int passed) {
    if (passed % PAIRS_A_POLL == 0) {
      poll();
    }
  }

  /**
   * For the loops of work that may be {@link DeepStack#callAbandonable abandoned}. It counts no
   * step and leaves the interrupt standing, in case a library swallows the exception.
   */
  public static void heed() {
    if (Platform.HERE.isInterrupted() && !isInitialisingClass()) {
      throw new Attention();
    }
  }

  /** A class whose initialiser has failed can never be used again. */
  private static boolean isInitialisingClass() {
    return Arrays.stream(new Throwable().getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }
}
