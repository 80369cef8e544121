package sp1.terminal.view;

import java.util.List;

/**
 * Where on the whole sheet the rows of a frame lie.
 *
 * @param origins the place at which each row starts
 * @param below by how many rows the paper has been scrolled back
 */
public record Sight(List<Place> origins, int below) {
  /** The sight of a frame that shows something other than the sheet. */
  public static final Sight NONE = new Sight(List.of(), 0);

  /** The gap before a column, in a line that is counted from the first that was ever fed. */
  public record Place(long line, int column) {
    public boolean isBefore(Place other) {
      return line == other.line ? column < other.column : line < other.line;
    }
  }

  /** How many lines have passed out of sight at the top. */
  public int above() {
    return origins.isEmpty() ? 0 : (int) origins.get(0).line();
  }
}
