package sp1.terminal.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import sp1.transcript.Enclosure;
import sp1.transcript.Transcript;

/**
 * What is left of a log whose end may have been lost. A full disk cuts a file at any byte, even
 * inside a character, and after a power cut its last blocks may read as zeros.
 *
 * @param lines those that can be trusted
 * @param report what was dropped, or "" if the log is whole
 */
public record Tear(List<String> lines, String report) {
  /** Text in UTF-16 or UTF-32 has no run of this many zero bytes. */
  private static final String HOLE = "\0\0\0\0";

  private static final String CUT_CHARACTER =
      "([\\xC2-\\xF4]|[\\xE0-\\xF4][\\x80-\\xBF]|[\\xF0-\\xF4][\\x80-\\xBF]{2})\\z";
  private static final int LONGEST_QUOTATION = 60;

  /** How many bytes come before the damage, if this is a log that is surely damaged; else all. */
  static int soundLength(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    int zero = raw.indexOf(0);
    if (zero >= 0 && !raw.startsWith(HOLE, zero) && !HOLE.startsWith(raw.substring(zero))) {
      return bytes.length;
    }
    String text = zero < 0 ? raw : raw.substring(0, zero);
    boolean isLog = text.startsWith("#") || text.startsWith(">") || text.contains(">>>");
    if (!isLog && !StringUtils.containsOnly(raw, '\0')) {
      return bytes.length;
    }
    String end = StringUtils.right(text, 3);
    return text.length() - end.length() + end.replaceFirst(CUT_CHARACTER, "").length();
  }

  /**
   * Drops a last line that has no end, and the comments that belonged to a typed line which is
   * lost.
   *
   * @param damagedBytes how many bytes have been cut off the document already
   */
  static Tear of(Document document, int damagedBytes) {
    List<String> lines = document.lines();
    Optional<String> cut = document.unendedLine().filter(line -> isOfLog(line, lines));
    List<String> ended = lines.subList(0, lines.size() - (cut.isPresent() ? 1 : 0));
    List<String> kept = ended.subList(0, ended.size() - Enclosure.ending(ended).size());
    if (kept.size() == lines.size() && damagedBytes == 0) {
      return new Tear(lines, "");
    }
    String dropped =
        cut.map(line -> "the unfinished line \"" + shortened(line) + "\"")
            .orElse(kept.size() < lines.size() ? "the comments of a line that is lost" : "");
    String damage =
        damagedBytes == 0
            ? ""
            : damagedBytes + (damagedBytes == 1 ? " byte that is" : " bytes that are") + " no text";
    String both = dropped.isEmpty() || damage.isEmpty() ? "" : ", and ";
    return new Tear(
        kept,
        "It was cut short. Dropped from line "
            + (kept.size() + 1)
            + ": "
            + dropped
            + both
            + damage
            + ".");
  }

  private static boolean isOfLog(String last, List<String> lines) {
    return last.startsWith("#")
        || ">>>".startsWith(last)
        || lines.stream().anyMatch(line -> Transcript.typedText(line).isPresent());
  }

  private static String shortened(String line) {
    return StringUtils.abbreviate(line, LONGEST_QUOTATION);
  }
}
