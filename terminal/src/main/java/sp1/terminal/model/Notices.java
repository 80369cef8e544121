package sp1.terminal.model;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;

/** What the status line has to say. A notice stays until a line is ended after it could be read. */
final class Notices {
  private static final int MOST = 3;

  /** The keys of a paste arrive closer together than this, and a person's lines do not. */
  private static final long GLANCE = Duration.ofMillis(250).toNanos();

  private record Notice(String text, long postedAt, boolean passing) {}

  private final Deque<Notice> notices = new ArrayDeque<>();

  /** A {@code passing} notice goes with the next carriage return, read or not. */
  void post(String text, long now, boolean passing) {
    notices.removeIf(notice -> notice.text().equals(text));
    notices.add(new Notice(text, now, passing));
    if (notices.size() > MOST) {
      notices.remove();
    }
  }

  void dropPassing() {
    notices.removeIf(Notice::passing);
  }

  /** Drops the notices that were there to be read when the carriage return was pressed. */
  void lineEnded(long pressedAt) {
    notices.removeIf(notice -> pressedAt - notice.postedAt() > GLANCE);
  }

  void clear() {
    notices.clear();
  }

  /** The notices, the oldest first, with a line end between each two. */
  String text() {
    return notices.stream().map(Notice::text).collect(Collectors.joining("\n"));
  }
}
