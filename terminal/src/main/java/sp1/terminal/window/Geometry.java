package sp1.terminal.window;

import java.awt.Dimension;
import java.awt.Point;
import java.util.List;
import sp1.terminal.view.Sight.Place;

/** Where the paper, the rail and the status line lie in a window of some size. */
record Geometry(Face face, int width, int height, int statusRows) {
  /** The columns from each edge of the window to the text. */
  private static final int MARGIN = 7;

  private static final double RAIL_ROWS = 3;

  /** Room is kept for this much status, so that the paper does not jump for a short notice. */
  private static final int KEPT_STATUS_ROWS = 2;

  /** The size of a window that shows so many columns and rows. */
  static Dimension sizeFor(Face face, int columns, int rows) {
    return new Dimension(
        (int) Math.ceil((columns + 2 * MARGIN) * face.column()) + 1,
        (int) Math.ceil((rows + RAIL_ROWS + 1) * face.row()));
  }

  int columns() {
    return Math.max(20, (int) (width / face.column()) - 2 * MARGIN);
  }

  int rows() {
    return Math.max(4, (int) (height / face.row() - RAIL_ROWS - 0.5));
  }

  /** The left edge of a column. */
  double left(double column) {
    return (MARGIN + column) * face.column();
  }

  /** The top of the row that is so many above the last. */
  double top(int above) {
    return rail() - (above + 1.25) * face.row();
  }

  double rail() {
    return status() - RAIL_ROWS * face.row();
  }

  double status() {
    return height - (Math.max(KEPT_STATUS_ROWS, statusRows) + 0.4) * face.row();
  }

  /** The gap between characters that is nearest to a point, among the rows that start at these. */
  Place placeOf(Point point, List<Place> origins) {
    if (origins.isEmpty()) {
      return Selection.START;
    }
    int last = origins.size() - 1;
    int row = (int) Math.floor((point.y - top(last)) / face.row());
    int column = (int) Math.round((point.x - left(0)) / face.column());
    Place origin = origins.get(Math.max(0, Math.min(last, row)));
    int across = row < 0 ? 0 : row > last ? columns() : Math.max(0, column);
    return new Place(origin.line(), origin.column() + across);
  }
}
