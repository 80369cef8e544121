package sp1.transcript;

import java.util.List;

/** The sample conversation of the 1971 paper, as restored. */
public final class Appendix {
  private static final List<String> FILES =
      List.of(
          "01-conversation",
          "02-replacement-rules",
          "03-qualifiers",
          "04-if-clauses",
          "05-compound-statements",
          "06-inequalities",
          "07-general-statements",
          "08-sequences",
          "09-boolean-expressions",
          "10-sets",
          "11-vectors",
          "12-sums",
          "13-procedures",
          "14-syntax-extensions");

  public static final int SECTIONS = FILES.size();

  private Appendix() {}

  /** The section with this number, from 1. */
  public static Transcript section(int number) {
    return Transcript.shipped("appendix/" + FILES.get(number - 1) + ".txt");
  }

  /** Such as "4) If-clauses". */
  public static String title(int number) {
    return section(number).lines().get(0).substring(2).replaceFirst("\\. .*", "");
  }

  /**
   * Whether a file is one of the sections, wherever it is kept: it has the name and the heading.
   */
  public static boolean includes(String fileName, Transcript transcript) {
    int index = FILES.indexOf(fileName.replaceFirst("\\.txt$", ""));
    return index >= 0 && transcript.lines().contains(section(index + 1).lines().get(0));
  }
}
