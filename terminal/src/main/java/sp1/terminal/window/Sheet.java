package sp1.terminal.window;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.Timer;
import sp1.terminal.model.Typewriter;
import sp1.terminal.view.Frame;
import sp1.terminal.view.Sight;

/** The component that shows the latest frame. It is used only on Swing's thread. */
@SuppressWarnings("serial")
final class Sheet extends JComponent {
  private static final int FRAME_MILLIS = 16;

  /** The part of its remaining way that the ball travels in each frame. */
  private static final double EASING = 0.45;

  private final Timer motion = new Timer(FRAME_MILLIS, event -> moveBall());
  private final Typewriter typewriter;
  private Face face = Face.best();
  private Frame frame = new Frame(List.of(), -1, 0, List.of(), false, 0);
  private Sight sight = Sight.NONE;
  private Selection selection = Selection.NONE;
  private double ball;

  Sheet(Typewriter typewriter) {
    this.typewriter = typewriter;
    setOpaque(true);
    setFocusable(true);
    setFocusTraversalKeysEnabled(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));
    // Typing ends a selection, so that Ctrl-C is ATTN for the command that is typed.
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            if (!event.isControlDown() && !event.isMetaDown()) {
              select(Selection.NONE);
            }
          }
        });
  }

  Geometry geometry() {
    return new Geometry(face, getWidth(), getHeight(), frame.status().size());
  }

  void display(Frame next, Sight where) {
    frame = next;
    sight = where;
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

  Sight.Place placeOf(Point point) {
    return geometry().placeOf(point, sight.origins());
  }

  void select(Selection next) {
    if (!next.equals(selection)) {
      selection = next;
      repaint();
    }
  }

  String selectedText() {
    return selection.text(typewriter);
  }

  /** Puts the selection, if there is one, on the clipboard, and lets go of it. */
  void copy() {
    String text = selectedText();
    if (!text.isEmpty()) {
      copy(text);
      select(Selection.NONE);
    }
  }

  void copy(String text) {
    getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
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
    new Fanfold(graphics, geometry()).paint(frame, sight, selection);
    new Casing(graphics, geometry()).paint(frame, ball);
    graphics.dispose();
  }
}
