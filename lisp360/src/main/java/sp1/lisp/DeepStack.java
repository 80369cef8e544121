package sp1.lisp;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs computations on a thread whose stack is deep enough for LISP's recursion. */
public final class DeepStack {
  private static final long LEAST_STACK_BYTES = 1L << 22;

  /** It shrinks when the machine refuses a thread. */
  private static volatile long stackBytes = 1L << 30;

  /** A thread that runs LISP, and counts its steps. */
  static final class Worker extends Thread {
    final Platform.Meter meter = new Platform.Meter();

    Worker(Runnable work) {
      super(null, work, "lisp360", stackBytes);
      setDaemon(true);
    }
  }

  /** A thread is kept briefly for the next line of a file, and then gives its stack back. */
  private static final class Pool {
    static final Executor WORKERS =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            200,
            TimeUnit.MILLISECONDS,
            new SynchronousQueue<>(),
            Worker::new);
  }

  /** Work that can be interrupted, before it starts or while it runs, without harm to the next. */
  private static final class Interruptible<T> implements Callable<T> {
    private final Supplier<T> work;
    private @Nullable Thread runner;
    private boolean interrupted;

    Interruptible(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public T call() {
      runOn(Thread.currentThread());
      try {
        return work.get();
      } finally {
        runOn(null);
      }
    }

    private synchronized void runOn(@Nullable Thread thread) {
      runner = thread;
      if (interrupted) {
        interrupt();
      }
    }

    synchronized void interrupt() {
      interrupted = true;
      if (runner != null) {
        runner.interrupt();
      }
    }
  }

  private DeepStack() {}

  /** Waits for {@code work}. An interrupt of the calling thread is passed on to it. */
  public static <T> T call(Supplier<T> work) {
    return Platform.HERE.onDeepStack(work);
  }

  static <T> T callOnWorker(Supplier<T> work) {
    Interruptible<T> interruptible = new Interruptible<>(work);
    FutureTask<T> task = new FutureTask<>(interruptible);
    withGrantedStack(
        () -> {
          Pool.WORKERS.execute(task);
          return task;
        });
    return await(task, interruptible::interrupt);
  }

  /**
   * Waits for {@code work} that may be slow to notice an interrupt, and gives it up at once on one.
   * The work must change nothing outside itself, and its loops must call {@link Attention#heed}.
   */
  public static <T> T callAbandonable(Supplier<T> work) {
    return Platform.HERE.abandonably(work);
  }

  static <T> T callOnOwnWorker(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = start(task);
    return await(task, () -> abandon(worker));
  }

  private static void abandon(Thread worker) {
    worker.interrupt();
    throw new Attention();
  }

  private static <T> T await(FutureTask<T> task, Runnable onInterrupt) {
    while (true) {
      try {
        return task.get();
      } catch (InterruptedException interrupt) {
        onInterrupt.run();
      } catch (ExecutionException failure) {
        throw unwrapped(failure);
      }
    }
  }

  /** Starts work that its caller does not wait for. */
  public static Thread start(Runnable work) {
    return withGrantedStack(
        () -> {
          Thread worker = new Worker(work);
          worker.start();
          return worker;
        });
  }

  /** Starts a thread, asking for a quarter of the stack after each refusal. */
  private static <T> T withGrantedStack(Supplier<T> starting) {
    while (true) {
      long asked = stackBytes;
      try {
        return starting.get();
      } catch (OutOfMemoryError refused) {
        if (asked <= LEAST_STACK_BYTES
            || !String.valueOf(refused.getMessage()).contains("thread")) {
          throw refused;
        }
        stackBytes = asked / 4;
      }
    }
  }

  /** What the work threw, to be thrown again in the thread that waited for it. */
  public static RuntimeException unwrapped(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }
}
