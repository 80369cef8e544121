package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Attention;

/** Fills lines with a box, splitting it at its loosest operators first. */
final class LineBreaker {
  private static final int INDENT = 3;

  private final int width;
  private final int indent;
  private final List<Box> lines = new ArrayList<>();
  private List<Box> line = new ArrayList<>();
  private int column;
  private boolean empty = true;

  private LineBreaker(int width) {
    this.width = width;
    indent = Math.min(INDENT, width / 4);
  }

  /** The lines of at most {@code width} columns, which is at least 2. */
  static List<Box> lines(Box box, int width) {
    LineBreaker breaker = new LineBreaker(width);
    breaker.place(box);
    breaker.newLine(0);
    return breaker.lines;
  }

  private void place(Box box) {
    Attention.poll();
    if (column + box.width > width && !empty && indent + box.width <= width) {
      newLine(indent);
    }
    if (column + box.width <= width) {
      append(box);
    } else if (box.pieces().isEmpty()) {
      chop(box.characters());
    } else {
      box.pieces().forEach(this::place);
    }
  }

  /** A continued word resumes in column 1, so that it can be typed back as it stands. */
  private void chop(String word) {
    if (column + 1 >= width) {
      newLine(0);
    }
    int start = 0;
    while (column + word.length() - start > width) {
      int end = start + width - column - 1;
      append(Box.text(word.substring(start, end) + "_"));
      newLine(0);
      start = end;
    }
    append(Box.text(word.substring(start)));
  }

  private void append(Box box) {
    line.add(box);
    column += box.width;
    empty &= box.width == 0;
  }

  private void newLine(int margin) {
    lines.add(Box.row(line));
    line = new ArrayList<>(List.of(Box.text(" ".repeat(margin))));
    column = margin;
    empty = true;
  }
}
