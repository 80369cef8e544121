package sp1.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Finds the transcripts in a page of Markdown: its fenced blocks that are marked transcript. */
public final class Markdown {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*([^`\\s]*)[^`]*");
  private static final String MARK = "transcript";

  private Markdown() {}

  /** A page is known by its name, or by a transcript block that comes before any typed line. */
  public static boolean isPage(String fileName, List<String> lines) {
    if (Strings.CI.endsWithAny(fileName, ".md", ".markdown")) {
      return true;
    }
    return lines.stream()
        .takeWhile(line -> Transcript.typedText(line).isEmpty())
        .map(FENCE::matcher)
        .anyMatch(fence -> fence.matches() && fence.group(2).equalsIgnoreCase(MARK));
  }

  /**
   * The blocks of a page, or else the whole file as one transcript.
   *
   * @throws IllegalArgumentException for a block that is not closed
   */
  public static List<Transcript> transcriptsIn(String fileName, List<String> lines) {
    return isPage(fileName, lines) ? transcripts(lines) : List.of(new Transcript(lines));
  }

  /**
   * Each block as a transcript whose line numbers are those of the page.
   *
   * @throws IllegalArgumentException for a block that is not closed, whose end cannot be known
   */
  public static List<Transcript> transcripts(List<String> lines) {
    List<Transcript> blocks = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Matcher opening = FENCE.matcher(lines.get(next++));
      if (opening.matches()) {
        int end = closingFence(lines, next, opening.group(1));
        if (opening.group(2).equalsIgnoreCase(MARK)) {
          if (end == lines.size()
              || lines.subList(next, end).stream().anyMatch(FENCE.asMatchPredicate())) {
            throw new IllegalArgumentException("the block at line " + next + " is not closed");
          }
          blocks.add(new Transcript(lines, next, end));
        }
        next = end + 1;
      }
    }
    return blocks;
  }

  private static int closingFence(List<String> lines, int start, String fence) {
    for (int i = start; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith(fence) && StringUtils.containsOnly(line, fence.charAt(0))) {
        return i;
      }
    }
    return lines.size();
  }
}
