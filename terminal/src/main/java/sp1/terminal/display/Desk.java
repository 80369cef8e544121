package sp1.terminal.display;

import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Optional;

/** Finds the 2250 a place on the screen. Lengths are Swing's, which allow for the density. */
final class Desk {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 600;
  private static final int AMPLE = 640;
  private static final int NARROWEST = 400;

  private Desk() {}

  /** Beside the paper, or at the top right of the screen if the paper is no window of ours. */
  static void place(Frame unit, Optional<Frame> paper) {
    Rectangle screen = usableScreen(paper.orElse(unit));
    Rectangle leftHalf = new Rectangle(screen.x, screen.y, screen.width / 2, screen.height);
    paper.ifPresent(window -> makeRoom(window, screen));
    unit.setBounds(beside(paper.map(Frame::getBounds).orElse(leftHalf), screen));
  }

  /** A paper with too little room on either side is moved to the left. */
  private static void makeRoom(Frame paper, Rectangle screen) {
    boolean cramped = beside(paper.getBounds(), screen).width < AMPLE;
    if (cramped && paper.getExtendedState() == Frame.NORMAL) {
      int spare = Math.max(0, screen.width - paper.getWidth() - WIDTH);
      paper.setLocation(screen.x + spare / 2, paper.getY());
    }
  }

  /** On the side with more room, and over the paper only as far as it must be. */
  private static Rectangle beside(Rectangle paper, Rectangle screen) {
    int left = paper.x - screen.x;
    int right = screen.width - left - paper.width;
    int width = clamped(Math.max(left, right), NARROWEST, Math.min(WIDTH, screen.width));
    int height = Math.min(HEIGHT, screen.height);
    int x = right >= left ? paper.x + paper.width : paper.x - width;
    return new Rectangle(
        clamped(x, screen.x, screen.x + screen.width - width),
        clamped(paper.y, screen.y, screen.y + screen.height - height),
        width,
        height);
  }

  private static Rectangle usableScreen(Frame window) {
    GraphicsConfiguration device = window.getGraphicsConfiguration();
    Rectangle all = device.getBounds();
    Insets panels = window.getToolkit().getScreenInsets(device);
    return new Rectangle(
        all.x + panels.left,
        all.y + panels.top,
        all.width - panels.left - panels.right,
        all.height - panels.top - panels.bottom);
  }

  private static int clamped(int value, int least, int most) {
    return Math.min(most, Math.max(least, value));
  }
}
