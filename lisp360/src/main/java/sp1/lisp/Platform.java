package sp1.lisp;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between a JVM and a browser: threads and their stacks, the clock, and loading by
 * name. The web page's build has {@link #local} give its own implementation.
 */
public interface Platform {
  Platform HERE = local();

  /** What a thread that runs LISP keeps count of. */
  final class Meter {
    long stepsLeft = Long.MAX_VALUE;
    int deferrals;
  }

  private static Platform local() {
    return new JvmPlatform();
  }

  /** Starts work on another thread. The result interrupts it. */
  Runnable start(Runnable work);

  /** Something with which another thread can interrupt this one. */
  Runnable interrupter();

  boolean isInterrupted();

  void clearInterrupt();

  /** Waits a while for another thread to notify the monitor. False if nothing can wait here. */
  boolean await(Object monitor) throws InterruptedException;

  /** Runs a short action once the time has passed. */
  void after(Duration delay, Runnable action);

  /** As {@link DeepStack#call}. */
  <T> T onDeepStack(Supplier<T> work);

  /** That of this thread; null except within {@link #onDeepStack}. */
  @Nullable Meter meter();

  /** As {@link DeepStack#callAbandonable}. */
  <T> T abandonably(Supplier<T> work);

  /** After so many calls of LISP functions, the next should be {@link #onFreshStack}. */
  int callsAStack();

  /** Gives the work what room there is. Running out of it is a {@link StackOverflowError}. */
  <T> T onFreshStack(Supplier<T> work);

  /** Initialises the class with this name, and tells whether there is one. */
  boolean initialise(String className);

  /** A file that travels with the classes, or null. */
  @Nullable InputStream resource(String path) throws IOException;
}
