package sp1.terminal.model;

import java.util.Set;
import sp1.scratchpad.Row;

/**
 * A line on the paper.
 *
 * @param underlined the columns, from 0, that have an underscore struck under their character
 */
public record Line(String text, Set<Integer> underlined) {
  /** Typed lines start in column 5. */
  public static final String TYPING_MARGIN = "    ";

  public static final Line BLANK = of("");

  public static Line of(String text) {
    return new Line(text, Set.of());
  }

  public static Line typed(String struck) {
    return of(TYPING_MARGIN + struck);
  }

  /** A reply. Its underscore may lie beyond its text. */
  public static Line of(Row row) {
    return row.underscore() < 0
        ? of(row.text())
        : new Line(
            row.text() + " ".repeat(Math.max(0, row.underscore() + 1 - row.text().length())),
            Set.of(row.underscore()));
  }
}
