package sp1.terminal.view;

import org.jspecify.annotations.Nullable;
import sp1.terminal.display.Display;
import sp1.terminal.model.Typewriter;
import sp1.terminal.session.Host;

/** Joins the 2250, once )display has asked for it, to the host and the typewriter. */
final class DisplayLink {
  private final Host host;
  private final Typewriter typewriter;
  private final Display.Source displays;
  private volatile @Nullable Display unit;
  private volatile boolean takesAlter;

  DisplayLink(Host host, Typewriter typewriter, Display.Source displays) {
    this.displays = displays;
    this.host = host;
    this.typewriter = typewriter;
  }

  /** Whether there is a display to open the unit on. */
  boolean open() {
    Display shown = unit;
    if (shown == null) {
      shown = displays.connect(line -> takesAlter && typewriter.offer(line)).orElse(null);
      unit = shown;
    }
    if (shown != null) {
      shown.open();
    }
    return shown != null;
  }

  /** Draws the workspace as it is now. The host must be idle. */
  void follow() {
    Display shown = unit;
    if (shown != null) {
      takesAlter = host.takesAlter();
      shown.follow(host.formula());
    }
  }

  void close() {
    Display shown = unit;
    if (shown != null) {
      shown.close();
    }
  }
}
