package sp1.terminal.view;

import java.util.Locale;
import sp1.terminal.model.Typewriter;

/** The one line under the paper. */
final class StatusLine {
  static final String KEYS = "Ctrl-C ATTN  F1 help  F2 speed  Ctrl-D quit";
  static final String PLAYING = "Space pause  Enter, Right skip  Ctrl-C stop";
  static final String PAUSED = "PAUSED: Space goes on  Enter, Right skip";
  static final String SCROLLED = "SCROLLED BACK: PgDn or any key returns";

  private static final String INTERRUPT = "Ctrl-C interrupts";

  private StatusLine() {}

  /** A notice takes the place of the {@code hint}. */
  static String of(Typewriter.Status status, String hint) {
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
    return String.format(
        Locale.ROOT,
        "%-15s  %-8s  COL %-3d  %s",
        keyboard,
        speed,
        status.column() + 1,
        !status.notice().isEmpty() ? status.notice() : working > 0 ? INTERRUPT : hint);
  }
}
