package sp1.scratchpad;

import java.util.List;

/**
 * A typed line, the rows that answered it, the width at which they were broken, and those of its
 * commands that were stopped.
 */
public record Exchange(String typed, List<Row> replies, int width, List<Stop> stops) {
  public Exchange(String typed, List<Row> replies, int width) {
    this(typed, replies, width, List.of());
  }
}
