package sp1.transcript;

import java.util.List;

/** Makes the text of a transcript, an exchange at a time. */
public final class TranscriptWriter {
  /** The first line of a saved workspace. */
  public static final String HEADING = "# sp1 transcript, version 1";

  private int width;

  public TranscriptWriter() {
    this(Transcript.USUAL_WIDTH);
  }

  /** A writer that goes on from a text at whose end this width holds. */
  public TranscriptWriter(int width) {
    this.width = width;
  }

  /** The text of an exchange whose replies were broken at {@code columns}. */
  public String exchange(String typed, List<String> replies, int columns) {
    return exchange(typed, replies, columns, "");
  }

  /** The same, with whole lines of {@code comments} directly above the typed line. */
  public String exchange(String typed, List<String> replies, int columns, String comments) {
    String comment = columns == width ? "" : Transcript.widthComment(columns) + "\n";
    width = columns;
    return comment + comments + String.join("\n", Transcript.format(typed, replies)) + "\n";
  }

  public static String comment(String text) {
    return "# " + Transcript.storable(text) + "\n";
  }
}
