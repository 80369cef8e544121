package sp1.scratchpad;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.input.Translator;

/** Loads the LISP of the first workspace on a second processor, while the launch goes on. */
public final class Preloading {
  private static @Nullable Preloading pending;

  private final Thread thread = new Thread(this::load, "preloading");
  private @Nullable Evaluator evaluator;

  private Preloading() {}

  /** A failure here is passed over, since it will come again where it can be reported. */
  public static synchronized void begin() {
    pending = new Preloading();
    pending.thread.setDaemon(true);
    pending.thread.setUncaughtExceptionHandler((thread, failure) -> {});
    pending.thread.start();
  }

  private void load() {
    evaluator = new Evaluator();
  }

  /** The one that has been begun, or else a new one. This thread reads the grammar meanwhile. */
  static Evaluator evaluator() {
    Objects.requireNonNull(Translator.BASE);
    return Objects.requireNonNullElseGet(awaitPending(), Evaluator::new);
  }

  private static synchronized @Nullable Evaluator awaitPending() {
    Preloading taken = pending;
    pending = null;
    if (taken == null) {
      return null;
    }
    try {
      taken.thread.join();
      return taken.evaluator;
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
