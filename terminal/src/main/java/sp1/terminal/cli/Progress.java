package sp1.terminal.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import sp1.terminal.session.Session;

/** Says now and then, on the standard error, how far a long replay has got. */
final class Progress extends TimerTask {
  private static final long INTERVAL_MILLIS = 2000;

  private final Session session;
  private final Streams streams;
  private String said = "";

  private Progress(Session session, Streams streams) {
    this.session = session;
    this.streams = streams;
  }

  static <T> T shownDuring(Session session, Streams streams, Supplier<T> replay) {
    Timer timer = new Timer("progress", true);
    timer.schedule(new Progress(session, streams), INTERVAL_MILLIS, INTERVAL_MILLIS);
    try {
      return replay.get();
    } finally {
      timer.cancel();
    }
  }

  @Override
  public void run() {
    String progress = session.progress();
    if (!progress.isEmpty() && !progress.equals(said)) {
      said = progress;
      streams.complain(progress);
    }
  }
}
