package sp1.terminal.window;

import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Line;
import sp1.terminal.model.Typewriter;
import sp1.terminal.view.Sight.Place;

/** The text between the place where the mouse was pressed and the place to which it was dragged. */
record Selection(Place anchor, Place end) {
  static final Place START = new Place(0, 0);
  static final Selection NONE = new Selection(START, START);

  /** All that is on the sheet so far. */
  static Selection all(Typewriter typewriter) {
    return new Selection(START, new Place(typewriter.linesFed(), Integer.MAX_VALUE));
  }

  private Place first() {
    return anchor.isBefore(end) ? anchor : end;
  }

  private Place last() {
    return anchor.isBefore(end) ? end : anchor;
  }

  /** The first selected column of a row that starts at {@code origin}. */
  int start(Place origin) {
    return origin.line() == first().line() ? Math.max(0, first().column() - origin.column()) : 0;
  }

  /** What is selected of that row. */
  String part(Place origin, Line row) {
    if (origin.line() < first().line() || last().isBefore(origin)) {
      return "";
    }
    int stop =
        origin.line() == last().line() ? last().column() - origin.column() : row.text().length();
    return StringUtils.substring(row.text(), start(origin), stop);
  }

  /** The selected lines, whole even where the window wraps or clips them. */
  String text(Typewriter typewriter) {
    List<Line> lines;
    long number;
    synchronized (typewriter) {
      lines = typewriter.lastLines((int) (typewriter.linesFed() - first().line() + 1));
      number = typewriter.linesFed() - lines.size() + 1;
    }
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < lines.size() && number + i <= last().line(); i++) {
      text.add(part(new Place(number + i, 0), lines.get(i)));
    }
    return text.toString();
  }
}
