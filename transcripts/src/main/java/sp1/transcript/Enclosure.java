package sp1.transcript;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The comments above a typed line that keep its {@link Circumstances}, for a replay to read. */
public final class Enclosure {
  private static final String MARK = "# sp1: |";

  private Enclosure() {}

  /** Whether a line of a transcript is such a comment. */
  public static boolean isPart(String line) {
    String comment = line.strip();
    return comment.startsWith(MARK)
        || (comment.startsWith("#") && Circumstances.isHeading(comment));
  }

  /** The comments of this kind with which the lines end. */
  public static List<String> ending(List<String> lines) {
    int start = lines.size();
    while (start > 0 && isPart(lines.get(start - 1))) {
      start--;
    }
    return lines.subList(start, lines.size()).stream().map(String::strip).toList();
  }

  /** The lines of the file that the comments hold. */
  public static List<String> text(List<String> comments) {
    return comments.stream().map(line -> StringUtils.substring(line, MARK.length() + 1)).toList();
  }

  /** The comments that hold the lines of a file, each with its line end. */
  public static String comments(List<String> text) {
    return text.stream()
        .map(line -> (MARK + " " + Transcript.storable(line)).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
