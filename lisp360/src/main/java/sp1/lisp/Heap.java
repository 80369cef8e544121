package sp1.lisp;

import org.jspecify.annotations.Nullable;

/** Keeps enough of the heap free to take back a computation that fills it, and to go on after. */
public final class Heap {
  private static final int RESERVE_BYTES = 1 << 20;
  private static final long MOST_HEADROOM = 64L << 20;

  private static volatile byte @Nullable [] reserve;

  private Heap() {}

  /** Sets aside the memory that {@link #exhausted} gives up. */
  static void keepReserve() {
    if (reserve == null) {
      reserve = new byte[RESERVE_BYTES];
    }
  }

  /** The error for a full heap. There is then room to report it. */
  public static LispError exhausted() {
    reserve = null;
    return LispError.exhaustion("OUT OF MEMORY");
  }

  /** Fails if what is in use leaves too little for small jobs, such as saving the work. */
  public static void requireHeadroom() {
    long most = Runtime.getRuntime().maxMemory();
    if (holdsMoreThan(most - Math.min(MOST_HEADROOM, most / 4))) {
      throw exhausted();
    }
  }

  public static boolean isHalfFull() {
    return holdsMoreThan(Runtime.getRuntime().maxMemory() / 2);
  }

  /** Garbage is collected only if the answer depends on it. */
  private static boolean holdsMoreThan(long bytes) {
    if (used() > bytes) {
      System.gc();
    }
    return used() > bytes;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
