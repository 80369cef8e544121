package sp1.terminal.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import sp1.transcript.Edit;

/**
 * A file as it was read.
 *
 * @param text all its characters, which {@code charset} turns back into its bytes
 * @param lines what it says, without marks, line ends or serial numbers
 * @param cards whether the lines were cut out of card images
 */
public record Document(String text, Charset charset, List<String> lines, boolean cards) {
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n\u0085]");

  /** The file after some edits, with its own encoding and line ends, and all else untouched. */
  public byte[] edited(List<Edit> edits) {
    String usualEnd =
        LINE_END.matcher(text).results().findFirst().map(MatchResult::group).orElse("\n");
    List<String> endedLines = new ArrayList<>();
    int start = 0;
    for (Matcher end = LINE_END.matcher(text); end.find(); start = end.end()) {
      endedLines.add(text.substring(start, end.end()));
    }
    boolean open = start < text.length();
    if (open) {
      endedLines.add(text.substring(start) + usualEnd);
    }
    String result = String.join("", Edit.applyAll(edits, endedLines, line -> line + usualEnd));
    return (open ? Strings.CS.removeEnd(result, usualEnd) : result).getBytes(charset);
  }
}
