package sp1.terminal.view;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sp1.terminal.model.Line;

/**
 * One picture of the screen: the sheet, the rail with the carrier on it, and the status line.
 *
 * @param rows the visible part of the sheet, which ends at the rail
 * @param carrier the carrier's column, or -1 while it is out of sight
 * @param carrierRow how many rows above the last the carrier is, on a typed line that wraps
 */
record Frame(List<Line> rows, int carrier, int carrierRow, String status, boolean alarm) {
  /** The rail and the status line. */
  static final int FURNITURE = 2;

  private static final TextColor PAPER = new TextColor.Indexed(230);
  private static final TextColor INK = new TextColor.Indexed(16);
  private static final TextColor CASING = new TextColor.Indexed(238);
  private static final TextColor ALARM = new TextColor.Indexed(124);

  /** The rows that a line takes on a screen so many columns wide. */
  static List<Line> wrapped(Line line, int columns) {
    if (line.text().length() <= columns) {
      return List.of(line);
    }
    List<Line> rows = new ArrayList<>();
    for (int start = 0; start < line.text().length(); start += columns) {
      int from = start;
      rows.add(
          new Line(
              line.text().substring(from, Math.min(line.text().length(), from + columns)),
              line.underlined().stream()
                  .map(c -> c - from)
                  .filter(c -> c >= 0 && c < columns)
                  .collect(Collectors.toSet())));
    }
    return rows;
  }

  void draw(Screen screen) {
    int columns = screen.getTerminalSize().getColumns();
    int rail = screen.getTerminalSize().getRows() - FURNITURE;
    TextGraphics graphics =
        screen.newTextGraphics().setBackgroundColor(PAPER).setForegroundColor(INK);
    graphics.fill(' ');
    for (int i = 0; i < rows.size(); i++) {
      Line line = rows.get(i);
      int y = rail - rows.size() + i;
      graphics.putString(0, y, line.text());
      for (int column : line.underlined()) {
        graphics.putString(column, y, line.text().substring(column, column + 1), SGR.UNDERLINE);
      }
    }
    graphics
        .setBackgroundColor(CASING)
        .setForegroundColor(PAPER)
        .putString(0, rail, "-".repeat(columns));
    if (carrier >= 0) {
      graphics.putString(carrier, rail, "|", SGR.REVERSE);
    }
    graphics
        .setBackgroundColor(alarm ? ALARM : CASING)
        .putString(0, rail + 1, status + " ".repeat(columns));
    screen.setCursorPosition(
        carrier < 0 ? null : new TerminalPosition(carrier, Math.max(0, rail - 1 - carrierRow)));
  }
}
