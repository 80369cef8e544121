package sp1.scratchpad;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * One printed line.
 *
 * @param underscore the index of the character with an underscore struck under it, or -1
 */
public record Row(String text, int underscore) {
  public static Row of(String text) {
    return new Row(text, -1);
  }

  /** The row for a medium that cannot overstrike, with the underscore on a line of its own. */
  public List<String> lines() {
    return underscore < 0 ? List.of(text) : List.of(text, StringUtils.leftPad("_", underscore + 1));
  }
}
