package sp1.scratchpad;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import sp1.lisp.Attention;
import sp1.lisp.Platform;

/** Bounds the time that a command may take, by interrupting its thread. */
final class TimeLimit {
  private Duration limit;

  /** One command's alarm, which rings only while that command runs. */
  private static final class Alarm {
    private final Runnable interrupter = Platform.HERE.interrupter();
    private boolean armed = true;
    private boolean rung;

    synchronized void ring() {
      if (armed) {
        rung = true;
        interrupter.run();
      }
    }

    /** Whether it has rung. No interrupt of its own is left behind. */
    synchronized boolean disarm() {
      armed = false;
      if (rung) {
        Platform.HERE.clearInterrupt();
      }
      return rung;
    }
  }

  /** Zero means no limit. */
  TimeLimit(Duration limit) {
    this.limit = limit;
  }

  void set(Duration duration) {
    limit = duration;
  }

  <T> T bound(Supplier<T> command) {
    if (limit.isZero()) {
      return command.get();
    }
    Alarm alarm = new Alarm();
    Platform.HERE.after(limit, alarm::ring);
    try {
      return command.get();
    } catch (Attention attention) {
      throw alarm.disarm() ? Refusal.because("THE TIME LIMIT IS " + seconds()) : attention;
    } finally {
      alarm.disarm();
    }
  }

  private String seconds() {
    String number = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " SECOND" : " SECONDS");
  }
}
