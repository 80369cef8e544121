package sp1.terminal.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * @param torn whether a damaged end was dropped
 */
public record Document(
    String text, Charset charset, List<String> lines, boolean cards, boolean torn) {
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n\u0085]");

  public Document(String text, Charset charset, List<String> lines, boolean cards) {
    this(text, charset, lines, cards, false);
  }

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
    return Encodings.encode(open ? Strings.CS.removeEnd(result, usualEnd) : result, charset);
  }

  /** Whether some bytes are no part of any character. Only {@link #edited} keeps those. */
  public boolean hasStrayBytes() {
    return Encodings.STRAY.matcher(text).find();
  }

  /** The last line, if it has no line end and the file is in the encoding of a log. */
  Optional<String> unendedLine() {
    boolean ended = lines.isEmpty() || Strings.CS.endsWithAny(text, "\n", "\r", "\u001a");
    return ended || cards || torn || !charset.equals(StandardCharsets.UTF_8)
        ? Optional.empty()
        : Optional.of(lines.get(lines.size() - 1));
  }
}
