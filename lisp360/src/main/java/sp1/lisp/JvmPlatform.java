package sp1.lisp;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JVM has real threads, and one stack of {@link DeepStack} is enough for any recursion. */
final class JvmPlatform implements Platform {
  @Override
  public Runnable start(Runnable work) {
    Thread thread = new Thread(work, "host");
    thread.setDaemon(true);
    thread.start();
    return thread::interrupt;
  }

  @Override
  public Runnable interrupter() {
    return Thread.currentThread()::interrupt;
  }

  @Override
  public boolean isInterrupted() {
    return Thread.currentThread().isInterrupted();
  }

  @Override
  public void clearInterrupt() {
    Thread.interrupted();
  }

  @Override
  @SuppressWarnings("WaitNotInLoop")
  public boolean await(Object monitor) throws InterruptedException {
    monitor.wait();
    return true;
  }

  @Override
  public void after(Duration delay, Runnable action) {
    CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS, Runnable::run)
        .execute(action);
  }

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    return meter() == null ? DeepStack.callOnWorker(work) : work.get();
  }

  @Override
  public @Nullable Meter meter() {
    return Thread.currentThread() instanceof DeepStack.Worker worker ? worker.meter : null;
  }

  @Override
  public <T> T abandonably(Supplier<T> work) {
    return DeepStack.callOnOwnWorker(work);
  }

  @Override
  public int callsAStack() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <T> T onFreshStack(Supplier<T> work) {
    return work.get();
  }

  @Override
  public boolean initialise(String className) {
    try {
      Class.forName(className);
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** Java's own modules are not searched. */
  @Override
  public @Nullable InputStream resource(String path) throws IOException {
    return JvmPlatform.class.getModule().getResourceAsStream(path);
  }
}
