package sp1.terminal.window;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Line;

/** The text between the place where the mouse was pressed and the place to which it was dragged. */
record Selection(Place anchor, Place end) {
  /** The gap before a column, in a row that is counted from the first in sight. */
  record Place(int row, int column) {
    boolean isBefore(Place other) {
      return row == other.row ? column < other.column : row < other.row;
    }
  }

  static final Selection NONE = new Selection(new Place(0, 0), new Place(0, 0));

  private Place first() {
    return anchor.isBefore(end) ? anchor : end;
  }

  private Place last() {
    return anchor.isBefore(end) ? end : anchor;
  }

  /** The first selected column of a row. */
  int start(int row) {
    return row == first().row() ? first().column() : 0;
  }

  /** What is selected of a row. */
  String part(int row, Line line) {
    int stop = row == last().row() ? last().column() : line.text().length();
    return covers(row) ? StringUtils.substring(line.text(), start(row), stop) : "";
  }

  private boolean covers(int row) {
    return row >= first().row() && row <= last().row();
  }

  String text(List<Line> rows) {
    return IntStream.range(0, rows.size())
        .filter(this::covers)
        .mapToObj(row -> part(row, rows.get(row)))
        .collect(Collectors.joining("\n"));
  }
}
