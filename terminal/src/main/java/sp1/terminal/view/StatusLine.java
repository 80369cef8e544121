package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Typewriter;

/** The line under the paper. It grows by a row or two for a notice that does not fit. */
final class StatusLine {
  static final String KEYS = "Ctrl-C ATTN  F1 help  F2 speed  Ctrl-D quit";
  static final String PLAYING = "Space pause  Left, Right skip  Ctrl-C stop";
  static final String PAUSED = "PAUSED: Space goes on  Left, Right skip";
  static final String SCROLLED = "SCROLLED BACK: PgDn or any key returns";
  static final String CLIPPED = "CLIPPED: Shift-Right, Shift-Left slide";
  private static final String INTERRUPT = "Ctrl-C interrupts";

  private StatusLine() {}

  /**
   * The rows, at most {@code height} of them.
   *
   * @param keys a reminder of the keys, which gives way to anything else and may be cut short
   * @param states what else must be said whole, such as that an iteration waits
   */
  static List<String> of(
      Typewriter.Status status, String keys, List<String> states, int columns, int height) {
    String gauges = gauges(status);
    List<String> messages = messages(status, states);
    if (messages.size() == 1 && gauges.length() + messages.get(0).length() <= columns) {
      return List.of(gauges + messages.get(0));
    }
    List<String> rows = new ArrayList<>();
    rows.add(gauges + (status.working().toSeconds() > 0 ? INTERRUPT : keys));
    List<String> below = messages.stream().flatMap(text -> wrapped(text, columns)).toList();
    rows.addAll(below.subList(Math.max(0, below.size() - height + 1), below.size()));
    return rows;
  }

  static List<String> messages(Typewriter.Status status, List<String> states) {
    return Stream.concat(status.notice().lines(), states.stream())
        .filter(message -> !message.isEmpty())
        .map(message -> message.replaceAll("\\p{Cc}", "?"))
        .toList();
  }

  static Stream<String> wrapped(String message, int columns) {
    List<String> rows = new ArrayList<>();
    String rest = message;
    while (rest.length() > columns) {
      int blank = rest.lastIndexOf(' ', columns);
      int end = blank > 0 ? blank : columns;
      rows.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    rows.add(rest);
    return rows.stream();
  }

  static String gauges(Typewriter.Status status) {
    long working = status.working().toSeconds();
    String keyboard =
        working > 0
            ? "LOCKED, WORKING " + working + "s"
            : status.locked() ? "KEYBOARD LOCKED" : "KEYBOARD FREE";
    String speed =
        status.pace().isInstant()
            ? "INSTANT"
            : String.format(Locale.ROOT, "%.1f CPS", status.pace().charactersPerSecond())
                .replace(".0 ", " ");
    return StringUtils.rightPad(keyboard, 15)
        + StringUtils.rightPad("  " + speed, 10)
        + StringUtils.rightPad("  COL " + (status.column() + 1), 9)
        + "  ";
  }
}
