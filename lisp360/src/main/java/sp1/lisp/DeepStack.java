package sp1.lisp;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs computations on a thread whose stack is deep enough for LISP's recursion. */
public final class DeepStack {
  private static final long STACK_BYTES = 1L << 30;

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "lisp360", STACK_BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  /** Waits for {@code work}. An interrupt of the calling thread is passed on to it. */
  public static <T> T call(Supplier<T> work) {
    return Thread.currentThread() instanceof Worker ? work.get() : run(work, Thread::interrupt);
  }

  /**
   * Waits for {@code work} that never polls for {@link Attention}, and gives it up on an interrupt.
   * The work must change nothing outside itself.
   */
  public static <T> T callAbandonable(Supplier<T> work) {
    return run(work, DeepStack::abandon);
  }

  @SuppressWarnings({"deprecation", "removal"}) // Nothing else ends a library's endless loop.
  private static void abandon(Thread worker) {
    try {
      worker.stop();
    } catch (UnsupportedOperationException fromJava20) {
      worker.interrupt();
    }
    throw new Attention();
  }

  private static <T> T run(Supplier<T> work, Consumer<Thread> onInterrupt) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Worker(task);
    worker.start();
    while (true) {
      try {
        return task.get();
      } catch (InterruptedException interrupt) {
        onInterrupt.accept(worker);
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw failure.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failure);
      }
    }
  }
}
