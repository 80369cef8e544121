package sp1.terminal.model;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import sp1.scratchpad.Row;

/**
 * A line on the paper.
 *
 * @param underlined the columns, from 0, that have an underscore struck under their character
 * @param overstruck the other characters that have been struck in a column, besides the text's
 */
public record Line(String text, Set<Integer> underlined, Map<Integer, String> overstruck) {
  /** Typed lines start in column 5. */
  public static final String TYPING_MARGIN = "    ";

  public static final Line BLANK = of("");

  public Line(String text, Set<Integer> underlined) {
    this(text, underlined, Map.of());
  }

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
            StringUtils.rightPad(row.text(), row.underscore() + 1), Set.of(row.underscore()));
  }

  /** The line without its first {@code columns}, and no longer than {@code length}. */
  public Line slice(int columns, int length) {
    return new Line(
        StringUtils.mid(text, columns, Math.min(length, text.length())),
        underlined.stream()
            .map(column -> column - columns)
            .filter(column -> column >= 0 && column < length)
            .collect(Collectors.toSet()),
        overstruck.entrySet().stream()
            .filter(entry -> entry.getKey() >= columns && entry.getKey() - columns < length)
            .collect(Collectors.toMap(entry -> entry.getKey() - columns, Map.Entry::getValue)));
  }
}
