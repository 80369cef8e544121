package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;

/** The captions in the right margin. Each stands beside its line, and moves up with the paper. */
final class Margin {
  /** The columns between the widest line and the captions. */
  static final int GUTTER = 2;

  private static final int WIDEST = 56;

  private record Note(long line, String text) {}

  private final List<Note> notes = new ArrayList<>();

  /** Puts a caption beside the line that has so many before it. */
  void add(long line, String text) {
    notes.add(new Note(line, text));
  }

  boolean isEmpty() {
    return notes.isEmpty();
  }

  /**
   * A caption hangs down from its line. Where the rail or a later caption is in the way it is
   * pushed up, and is left out once it would no longer touch its line.
   */
  List<Frame.Caption> beside(Frame frame, int leftmost, int columns, int height) {
    int column = Math.max(leftmost, Math.min(columns - WIDEST, leftmost + 2 * GUTTER));
    List<Frame.Caption> captions = new ArrayList<>();
    long floor = 0;
    for (int i = notes.size() - 1; i >= 0 && floor < height; i--) {
      long anchor = frame.fed() - notes.get(i).line();
      List<String> rows =
          StatusLine.wrapped(notes.get(i).text(), Math.min(WIDEST, columns - column) - 2).toList();
      long top = Math.max(anchor, floor + rows.size() - 1);
      if (anchor < floor) {
        continue;
      }
      for (int row = 0; row < rows.size(); row++) {
        long above = top - row;
        if (above < height && isClear(frame, (int) above, column)) {
          captions.add(
              new Frame.Caption(
                  (int) above,
                  column,
                  rows.get(row),
                  row == 0,
                  above == anchor,
                  i == notes.size() - 1));
        }
      }
      floor = top + 1;
    }
    return captions;
  }

  private static boolean isClear(Frame frame, int above, int column) {
    int row = frame.rows().size() - 1 - above;
    return row < 0 || frame.rows().get(row).text().stripTrailing().length() < column;
  }
}
