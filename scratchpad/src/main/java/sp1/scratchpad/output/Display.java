package sp1.scratchpad.output;

import static sp1.lisp.Lists.nth;
import static sp1.scratchpad.output.Box.row;
import static sp1.scratchpad.output.Box.text;
import static sp1.scratchpad.output.Trees.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.Precedence;

/** Turns one reply into rows that fit the line. */
public final class Display {
  /** The three ways to print, which the flags nat and fort choose between. */
  public enum Style {
    PLANAR,
    LINEAR,
    FORTRAN
  }

  private static final Set<String> BARE_RELATORS = Set.of("=", "<", ">");
  private static final int FORTRAN_FIELD = 66;
  private static final int GRID_GAP = 3;

  private final int width;

  /** For lines of {@code width} columns; 0 never breaks a line. */
  public Display(int width) {
    this.width = width == 0 ? Integer.MAX_VALUE / 2 : Math.max(2, width);
  }

  /** An expression as one line of input. */
  public static String linear(Object expression) {
    return new Typesetter().set(expression).characters();
  }

  /**
   * The rows of a value.
   *
   * @param number the text before all else, such as "(3):", or ""
   * @param label the variable or form that has this value, or NIL
   * @param value prefix form; or (:LIST term...) for a term a line; or (:GRID row...)
   */
  public List<String> rows(Style style, String number, Object label, Object value) {
    return switch (style) {
      case PLANAR -> planar(number, label, value);
      case LINEAR ->
          continued(lead(number) + new Typesetter().set(value, Precedence.WHERE).characters());
      case FORTRAN -> fortran(label, value);
    };
  }

  /** Words, broken at blanks. */
  public List<String> prose(String message) {
    List<String> rows = new ArrayList<>();
    int start = 0;
    while (message.length() - start > width) {
      int blank = message.lastIndexOf(' ', start + width);
      int end = blank > start ? blank : start + width;
      rows.add(message.substring(start, end));
      start = blank > start ? end + 1 : end;
    }
    rows.add(message.substring(start));
    return rows;
  }

  /** The longest line. */
  public int width() {
    return width;
  }

  private static String lead(String number) {
    return number.isEmpty() ? "" : number + "  ";
  }

  private List<String> planar(String number, Object label, Object value) {
    Typesetter typesetter = PlanarTypesetter.of(Lists.list(Symbol.NIL, label, value));
    Box lead =
        Lists.isNil(label)
            ? text(lead(number))
            : row(text(lead(number)), typesetter.set(label), text(":  "));
    List<Box> parts =
        switch (operator(value)) {
          case ":LIST" -> typesetter.signedTerms(Lists.operands(value));
          case ":GRID" -> grid(typesetter, Lists.operands(value));
          default ->
              List.of(
                  BARE_RELATORS.contains(operator(value))
                      ? typesetter.set(value)
                      : typesetter.set(value, Precedence.WHERE));
        };
    List<Box> lines = new ArrayList<>();
    for (Box part : parts) {
      Box margin = lines.isEmpty() ? lead : text(" ".repeat(Math.min(lead.width, width / 2)));
      lines.addAll(LineBreaker.lines(row(margin, part), width));
    }
    return stacked(lines);
  }

  /** A blank row parts two lines if either has several rows. */
  private static List<String> stacked(List<Box> lines) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0 && !(lines.get(i - 1).isOneRow() && lines.get(i).isOneRow())) {
        rows.add("");
      }
      rows.addAll(lines.get(i).rows());
    }
    return rows;
  }

  /** Each row of a matrix, with its entries in columns. */
  private static List<Box> grid(Typesetter typesetter, List<Object> matrix) {
    List<List<Box>> cells =
        matrix.stream()
            .map(row -> Lists.operands(row).stream().map(typesetter::set).toList())
            .toList();
    int[] widths = new int[cells.get(0).size()];
    for (List<Box> row : cells) {
      Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).width));
    }
    List<Box> rows = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      List<Box.Placed> placed = new ArrayList<>();
      int column = 0;
      for (int j = 0; j < widths.length; j++) {
        Box cell = cells.get(i).get(j);
        placed.add(cell.at(column + widths[j] - cell.width));
        column += widths[j] + GRID_GAP;
      }
      Object vector = matrix.get(i);
      rows.add(Box.of(placed, () -> typesetter.set(vector)));
    }
    return rows;
  }

  /** One line of input in rows that each end with an underscore, broken after a term if it can. */
  private List<String> continued(String line) {
    List<String> rows = new ArrayList<>();
    int start = 0;
    while (line.length() - start > width) {
      int blank = line.substring(start, start + width - 1).lastIndexOf(' ');
      int end = start + (blank > 0 ? blank + 1 : width - 1);
      rows.add(line.substring(start, end) + "_");
      start = end;
    }
    rows.add(line.substring(start));
    return rows;
  }

  /** Columns 7 to 72, with a mark in column 6 of each continuation card. */
  private List<String> fortran(Object label, Object value) {
    Typesetter typesetter = new FortranTypesetter();
    boolean assignment = operator(value).equals("=") && nth(value, 1) instanceof Symbol;
    Object target = assignment ? nth(value, 1) : Lists.isNil(label) ? Symbol.of("ANS") : label;
    String statement =
        typesetter.set(target).characters()
            + "="
            + typesetter.set(assignment ? nth(value, 2) : value).characters();
    int field = Math.max(1, Math.min(FORTRAN_FIELD, width - 6));
    List<String> cards = new ArrayList<>();
    for (int start = 0; start < statement.length(); start += field) {
      String columns = statement.substring(start, Math.min(statement.length(), start + field));
      cards.add((start == 0 ? "      " : "     X") + columns);
    }
    return cards;
  }
}
