package sp1.terminal.window;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.Timer;
import sp1.terminal.view.Controller;
import sp1.terminal.view.Sight.Place;

/**
 * Dragging selects, and past an edge it moves the paper. The wheel scrolls, or with Shift slides,
 * or with Ctrl scales.
 */
final class Mouse extends MouseAdapter {
  private static final int ROWS_PER_NOTCH = 3;
  private static final int PULL_MILLIS = 50;

  private final Sheet sheet;
  private final Controller controller;
  private final Timer pulling = new Timer(PULL_MILLIS, event -> pull());
  private Place anchor = Selection.START;
  private Point pointer = new Point();

  Mouse(Sheet sheet, Controller controller) {
    this.sheet = sheet;
    this.controller = controller;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    anchor = sheet.placeOf(event.getPoint());
    sheet.requestFocusInWindow();
    sheet.select(Selection.NONE);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    pointer = event.getPoint();
    sheet.select(new Selection(anchor, sheet.placeOf(pointer)));
    pulling.start();
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    pulling.stop();
  }

  /** The further the pointer is beyond the paper, the faster that moves. */
  private void pull() {
    Geometry geometry = sheet.geometry();
    int down = stepsBeyond(pointer.y, geometry.rail(), geometry.face().row());
    int right = stepsBeyond(pointer.x, geometry.left(geometry.columns()), geometry.face().column());
    if (down != 0 || right != 0) {
      controller.move(-down, right);
    }
    sheet.select(new Selection(anchor, sheet.placeOf(pointer)));
  }

  /** How far a position lies outside the stretch from one step to {@code end}; negative before. */
  private static int stepsBeyond(double position, double end, double step) {
    return (int)
        (position > end
            ? Math.ceil((position - end) / step)
            : Math.min(0, Math.floor(position / step) - 1));
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    int notches = event.getWheelRotation();
    if (event.isControlDown()) {
      sheet.enlarge(-notches);
    } else if (event.isShiftDown()) {
      controller.move(0, notches * ROWS_PER_NOTCH);
    } else {
      controller.move(-notches * ROWS_PER_NOTCH, 0);
    }
  }
}
