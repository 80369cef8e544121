package sp1.terminal.window;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import sp1.terminal.view.Controller;

/** Dragging selects. The wheel scrolls, or with Shift slides, or with Ctrl scales. */
final class Mouse extends MouseAdapter {
  private static final int ROWS_PER_NOTCH = 3;

  private final Sheet sheet;
  private final Controller controller;
  private Point pressedAt = new Point();

  Mouse(Sheet sheet, Controller controller) {
    this.sheet = sheet;
    this.controller = controller;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressedAt = event.getPoint();
    sheet.requestFocusInWindow();
    sheet.select(pressedAt, pressedAt);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    sheet.select(pressedAt, event.getPoint());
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
