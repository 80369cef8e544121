package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import sp1.lisp.Attention;

/** A rectangle of characters with a base line, and the way to split it if it is too wide. */
final class Box {
  /** A box inside another: so many columns to the right, and rows above the base line. */
  record Placed(Box box, int column, int rise) {}

  final int width;
  final int ascent;
  final int descent;
  private final String text;
  private final List<Placed> contents;
  private final Supplier<List<Box>> pieces;

  private Box(String text, List<Placed> contents, Supplier<List<Box>> pieces) {
    this.text = text;
    this.contents = contents;
    this.pieces = pieces;
    int right = text.length();
    int top = 0;
    int bottom = 0;
    for (Placed part : contents) {
      right = Math.max(right, part.column() + part.box().width);
      top = Math.max(top, part.rise() + part.box().ascent);
      bottom = Math.max(bottom, part.box().descent - part.rise());
    }
    width = right;
    ascent = top;
    descent = bottom;
  }

  static Box text(String text) {
    return new Box(text, List.of(), List::of);
  }

  static Box row(Box... boxes) {
    return row(Arrays.asList(boxes));
  }

  /** Side by side. A line may break between any two. */
  static Box row(List<Box> boxes) {
    List<Placed> contents = new ArrayList<>(boxes.size());
    int column = 0;
    for (Box box : boxes) {
      Attention.poll();
      contents.add(new Placed(box, column, 0));
      column += box.width;
    }
    return new Box("", contents, () -> boxes);
  }

  /** Boxes placed freely. If they do not fit a line, {@code instead} is set in their place. */
  static Box of(List<Placed> contents, Supplier<Box> instead) {
    return new Box("", contents, () -> List.of(instead.get()));
  }

  /** This box where it fits a line, and otherwise another. */
  Box orElse(Supplier<Box> instead) {
    return of(List.of(new Placed(this, 0, 0)), instead);
  }

  /** This box, wholly above the base line. */
  Placed above(int column) {
    return new Placed(this, column, descent + 1);
  }

  /** This box, wholly below the base line. */
  Placed below(int column) {
    return new Placed(this, column, -ascent - 1);
  }

  Placed at(int column) {
    return new Placed(this, column, 0);
  }

  boolean isOneRow() {
    return ascent + descent == 0;
  }

  /** What to set in turn in place of this box; nothing for plain text. */
  List<Box> pieces() {
    return pieces.get();
  }

  /** The characters, top row first, with no trailing blanks. */
  List<String> rows() {
    char[][] grid = new char[ascent + descent + 1][width];
    for (char[] row : grid) {
      Arrays.fill(row, ' ');
    }
    paint(grid, ascent, 0);
    List<String> rows = new ArrayList<>();
    for (char[] row : grid) {
      rows.add(new String(row).stripTrailing());
    }
    return rows;
  }

  /** The characters of a box of one row. */
  String characters() {
    return contents.isEmpty() ? text : rows().get(0);
  }

  private void paint(char[][] grid, int row, int column) {
    text.getChars(0, text.length(), grid[row], column);
    for (Placed part : contents) {
      part.box().paint(grid, row - part.rise(), column + part.column());
    }
  }
}
