package sp1.terminal.window;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.Timer;
import sp1.terminal.view.Frame;

/** The component that shows the latest frame. It is used only on Swing's thread. */
@SuppressWarnings("serial")
final class Sheet extends JComponent {
  private static final int FRAME_MILLIS = 16;

  /** The part of its remaining way that the ball travels in each frame. */
  private static final double EASING = 0.45;

  private final Timer motion = new Timer(FRAME_MILLIS, event -> moveBall());
  private Face face = Face.best();
  private Frame frame = new Frame(List.of(), -1, 0, List.of(), false, 0);
  private Selection selection = Selection.NONE;
  private double ball;

  Sheet() {
    setOpaque(true);
    setFocusable(true);
    setFocusTraversalKeysEnabled(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));
  }

  Geometry geometry() {
    return new Geometry(face, getWidth(), getHeight(), frame.status().size());
  }

  /** A selection lasts until the text under it changes. */
  void display(Frame next) {
    if (!next.rows().equals(frame.rows())) {
      selection = Selection.NONE;
    }
    frame = next;
    motion.start();
    repaint();
  }

  private void moveBall() {
    double way = frame.carrier() < 0 ? 0 : frame.carrier() - ball;
    boolean arriving = Math.abs(way) < 0.05;
    ball += arriving ? way : way * EASING;
    if (arriving) {
      motion.stop();
    }
    repaint(0, (int) geometry().rail(), getWidth(), getHeight());
  }

  /** Makes the type larger by so many points. */
  void enlarge(int points) {
    setTypeSize(face.font().getSize() + points);
  }

  void setTypeSize(int points) {
    face = face.sized(points);
    repaint();
  }

  void select(Point from, Point to) {
    int rows = frame.rows().size();
    selection = new Selection(geometry().placeOf(from, rows), geometry().placeOf(to, rows));
    repaint();
  }

  String selectedText() {
    return selection.text(frame.rows());
  }

  /** Puts the selection, if there is one, on the clipboard, and lets go of it. */
  void copy() {
    if (!selectedText().isEmpty()) {
      getToolkit().getSystemClipboard().setContents(new StringSelection(selectedText()), null);
      selection = Selection.NONE;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics target) {
    Graphics2D graphics = (Graphics2D) target.create();
    graphics.addRenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON));
    graphics.setFont(face.font());
    new Fanfold(graphics, geometry()).paint(frame, selection);
    new Casing(graphics, geometry()).paint(frame, ball);
    graphics.dispose();
  }
}
