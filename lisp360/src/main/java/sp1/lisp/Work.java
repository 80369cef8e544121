package sp1.lisp;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Bounds a computation by its steps, which are the same on every machine and under any load. */
public final class Work {
  /** The steps have run out. No LISP program can catch this. */
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private Work() {}

  static void step() {
    Platform.Meter meter = Platform.HERE.meter();
    if (meter != null && --meter.stepsLeft < 0) {
      throw new Spent();
    }
  }

  /** Counts work that is done where no step is taken, such as in a library. */
  public static void charge(long steps) {
    Platform.Meter meter = Platform.HERE.meter();
    if (meter != null) {
      meter.stepsLeft -= steps;
      step();
    }
  }

  /** The result, unless it takes more than so many steps. They count against an outer bound too. */
  public static <T> Optional<T> within(long steps, Supplier<T> computation) {
    return DeepStack.call(
        () -> {
          Platform.Meter meter = Objects.requireNonNull(Platform.HERE.meter());
          long reserved = Math.max(0, meter.stepsLeft - steps);
          meter.stepsLeft -= reserved;
          try {
            return Optional.of(computation.get());
          } catch (Spent spent) {
            return Optional.empty();
          } finally {
            meter.stepsLeft += reserved;
          }
        });
  }

  /**
   * For loading and analysing code, which only the first computation that needs it would pay for.
   */
  public static <T> T uncounted(Supplier<T> computation) {
    Platform.Meter meter = Platform.HERE.meter();
    if (meter == null) {
      return computation.get();
    }
    long left = meter.stepsLeft;
    meter.stepsLeft = Long.MAX_VALUE;
    try {
      return computation.get();
    } finally {
      meter.stepsLeft = left;
    }
  }
}
