package sp1.lisp.eval;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.DeepStack;

/** A computation that can stop to wait for its caller. Only one of the two runs at a time. */
final class Coroutine {
  private final Semaphore resumed = new Semaphore(0);
  private volatile CompletableFuture<Boolean> paused = new CompletableFuture<>();
  private @Nullable Thread thread;

  /** Whether the computation has begun and not ended. */
  boolean isSuspended() {
    return thread != null;
  }

  /** Runs until the work ends or suspends itself, and throws whatever it throws. */
  void start(Runnable work) {
    paused = new CompletableFuture<>();
    thread =
        DeepStack.start(
            () -> {
              try {
                work.run();
                paused.complete(false);
              } catch (RuntimeException | Error failure) {
                paused.completeExceptionally(failure);
              }
            });
    awaitPause(thread);
  }

  void resume() {
    if (thread != null) {
      paused = new CompletableFuture<>();
      resumed.release();
      awaitPause(thread);
    }
  }

  /** Ends a suspended computation as ATTN would, and so throws {@link Attention}. */
  void interrupt() {
    if (thread != null) {
      paused = new CompletableFuture<>();
      thread.interrupt();
      awaitPause(thread);
    }
  }

  /** Called by the work, which goes on when it is resumed. */
  void suspend() {
    paused.complete(true);
    while (true) {
      try {
        resumed.acquire();
        return;
      } catch (InterruptedException interrupt) {
        if (!paused.isDone()) {
          resumed.drainPermits();
          throw new Attention();
        }
      }
    }
  }

  private void awaitPause(Thread worker) {
    thread = null;
    while (true) {
      try {
        thread = paused.get() ? worker : null;
        return;
      } catch (InterruptedException interrupt) {
        worker.interrupt();
      } catch (ExecutionException failure) {
        throw DeepStack.unwrapped(failure);
      }
    }
  }
}
