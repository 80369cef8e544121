package sp1.web;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import sp1.lisp.Platform;

/**
 * A worker has one thread and a small stack. So a "thread" is a job, and jobs run one at a time.
 *
 * <p>Where the browser can suspend WebAssembly (JSPI), a job pauses now and then, which lets keys
 * in and the typewriter print, and a deep recursion goes on from one stack to the next. Elsewhere a
 * pause only moves the typewriter on, and there is one stack. The other half is in worker.js.
 */
public final class BrowserPlatform implements Platform {
  private static final int CALLS_A_STACK = 1000;
  private static final int POLLS_A_LOOK_AT_THE_CLOCK = 256;
  private static final long NANOS_BETWEEN_PAUSES = 30_000_000;
  private static final int MILLIS_OF_A_WAIT = 10;

  private static final int OVERFLOWED = 1;
  private static final int TRAPPED = 2;

  private record Alarm(long time, Runnable action) {}

  /** The state of a job, or of the worker's own handling of an event. */
  private static final class Strand {
    @Nullable Meter meter;
    boolean interrupted;
  }

  private static final Strand EVENTS = new Strand();
  private static final Deque<Runnable> JOBS = new ArrayDeque<>();
  private static Strand current = EVENTS;
  private static Runnable pending = () -> {};

  private final List<Alarm> alarms = new ArrayList<>();
  private int polls;
  private long lastPause;

  @Import(module = "sp1", name = "canSuspend")
  private static native boolean canSuspend();

  /** Has {@link #runJob} called once the jobs before it have ended. */
  @Import(module = "sp1", name = "schedule")
  private static native void schedule();

  @Import(module = "sp1", name = "sleep")
  private static native void sleep(int millis);

  /** Calls {@link #runPending} on a new stack if it can, and tells how that ended. */
  @Import(module = "sp1", name = "runAside")
  private static native int runAside();

  /** The same on this stack, for a caller that cannot be suspended. */
  @Import(module = "sp1", name = "runHere")
  private static native int runHere();

  @Export(name = "runJob")
  static void runJob() {
    JOBS.remove().run();
  }

  @Export(name = "runPending")
  static void runPending() {
    pending.run();
  }

  @Override
  public Runnable start(Runnable work) {
    Strand job = new Strand();
    JOBS.add(
        () -> {
          current = job;
          try {
            work.run();
          } catch (RuntimeException | Error failure) {
            Page.tell("crashed", failure.toString());
          } finally {
            current = EVENTS;
          }
        });
    schedule();
    return () -> job.interrupted = true;
  }

  @Override
  public Runnable interrupter() {
    Strand strand = current;
    return () -> strand.interrupted = true;
  }

  @Override
  public boolean isInterrupted() {
    if (++polls % POLLS_A_LOOK_AT_THE_CLOCK == 0
        && current != EVENTS
        && System.nanoTime() - lastPause > NANOS_BETWEEN_PAUSES) {
      pause(0);
    }
    return current.interrupted;
  }

  private void pause(int millis) {
    Strand job = current;
    current = EVENTS;
    sleep(millis);
    current = job;
    lastPause = System.nanoTime();
    while (!alarms.isEmpty() && alarms.get(0).time() <= lastPause) {
      alarms.remove(0).action().run();
    }
  }

  @Override
  public void clearInterrupt() {
    current.interrupted = false;
  }

  @Override
  public boolean await(Object monitor) throws InterruptedException {
    if (!canSuspend()) {
      return false;
    }
    pause(MILLIS_OF_A_WAIT);
    if (current.interrupted) {
      clearInterrupt();
      throw new InterruptedException();
    }
    return true;
  }

  @Override
  public void after(Duration delay, Runnable action) {
    alarms.add(new Alarm(System.nanoTime() + delay.toNanos(), action));
    alarms.sort(Comparator.comparingLong(Alarm::time));
  }

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    return current.meter != null ? work.get() : withOwnMeter(work);
  }

  @Override
  public @Nullable Meter meter() {
    return current.meter;
  }

  /** Its steps do not count, as on a JVM. If it cannot be stopped, the page starts a new worker. */
  @Override
  public <T> T abandonably(Supplier<T> work) {
    return withOwnMeter(work);
  }

  private <T> T withOwnMeter(Supplier<T> work) {
    Strand strand = current;
    Meter counting = strand.meter;
    strand.meter = new Meter();
    try {
      return onFreshStack(work);
    } finally {
      strand.meter = counting;
    }
  }

  @Override
  public int callsAStack() {
    return canSuspend() ? CALLS_A_STACK : Integer.MAX_VALUE;
  }

  /**
   * An overflow passes all of Java's handlers, and so does the trap for a null, a bad cast or a bad
   * index. They are caught outside, and thrown again as Java would have thrown them.
   */
  @Override
  public <T> T onFreshStack(Supplier<T> work) {
    Attempt<T> attempt = new Attempt<>(work);
    pending = attempt;
    Strand strand = current;
    int ending = strand == EVENTS ? runHere() : runAside();
    current = strand;
    return switch (ending) {
      case OVERFLOWED -> throw new StackOverflowError();
      case TRAPPED -> throw new IllegalStateException("a trap");
      default -> attempt.outcome.get();
    };
  }

  /** Work whose value or failure is kept for the stack that waits for it. */
  private static final class Attempt<T> implements Runnable {
    private final Supplier<T> work;
    private Supplier<T> outcome;

    Attempt(Supplier<T> work) {
      this.work = work;
      outcome = work;
    }

    @Override
    public void run() {
      try {
        T value = work.get();
        outcome = () -> value;
      } catch (RuntimeException | Error failure) {
        outcome =
            () -> {
              throw failure;
            };
      }
    }
  }

  @Override
  public boolean initialise(String className) {
    return Compiled.initialise(className);
  }

  @Override
  public @Nullable InputStream resource(String path) {
    return Objects.requireNonNull(getClass().getClassLoader()).getResourceAsStream(path);
  }
}
