package sp1.lisp;

import java.util.function.Supplier;

/** A mistake in a LISP program: what ERRORSET catches and the top level reports. */
public final class LispError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean limit;
  private boolean exhaustion;
  private String builtin = "";
  private String function = "";
  private boolean placed;

  public LispError(String cause) {
    this(cause, false);
  }

  private LispError(String cause, boolean limit) {
    super(cause, null, false, false);
    this.limit = limit;
  }

  /** A sound computation that is beyond the system. */
  public static LispError limit(String cause) {
    return new LispError(cause, true);
  }

  static LispError exhaustion(String cause) {
    LispError error = limit(cause);
    error.exhaustion = true;
    return error;
  }

  /** Any failure as an error: an exhausted stack or heap is a limit, and the rest our own fault. */
  public static LispError of(Throwable failure) {
    if (failure instanceof LispError error) {
      return error;
    }
    if (failure instanceof OutOfMemoryError) {
      return Heap.exhausted();
    }
    return failure instanceof StackOverflowError
        ? exhaustion("RECURSION TOO DEEP FOR THE STACK")
        : limit("AN INTERNAL FAULT STOPPED THIS, AND NOTHING WAS CHANGED");
  }

  public static LispError expected(String kind, Object found) {
    return new LispError(Printer.abbreviate(found) + " IS NOT " + kind);
  }

  /** Runs {@code work}, and reports an exhausted stack or heap as a limit. */
  public static <T> T guarded(Supplier<T> work) {
    return guardedInPlace(() -> Platform.HERE.onFreshStack(work));
  }

  /**
   * The same within other guarded work, and cheap enough for a loop. In a browser it may be the
   * outer guard that reports an exhausted stack.
   */
  public static <T> T guardedInPlace(Supplier<T> work) {
    try {
      Heap.keepReserve();
      return work.get();
    } catch (StackOverflowError | OutOfMemoryError exhausted) {
      throw of(exhausted);
    }
  }

  /** The value as a {@code type}, which the error for any other value calls {@code kind}. */
  public static <T> T require(Class<T> type, String kind, Object value) {
    if (!type.isInstance(value)) {
      throw expected(kind, value);
    }
    return type.cast(value);
  }

  public boolean isLimit() {
    return limit;
  }

  /** Whether the stack or the heap ran out, which might not happen on another machine. */
  public boolean isExhaustion() {
    return exhaustion;
  }

  /** Names the built-in that failed, unless something inside it has been named. */
  public LispError inBuiltin(String name) {
    if (builtin.isEmpty() && function.isEmpty()) {
      builtin = name;
    }
    return this;
  }

  /** Names the innermost LISP function that was running. */
  public LispError inFunction(String name) {
    if (function.isEmpty()) {
      function = name;
    }
    placed = true;
    return this;
  }

  /** To a program, a function of the prelude is a built-in, whatever failed inside it. */
  public LispError inSystemFunction(String name) {
    if (!placed && !name.isEmpty()) {
      builtin = name;
    }
    return this;
  }

  /** One line with the function and the cause. */
  public String report() {
    String place =
        builtin.isEmpty() || function.isEmpty()
            ? builtin + function
            : builtin + ", CALLED BY " + function;
    return "ERROR" + (place.isEmpty() ? "" : " IN " + place) + ": " + getMessage();
  }
}
