package sp1.terminal.view;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Line;

/**
 * One picture of the screen: the sheet, the rail with the carrier on it, and the status line.
 *
 * @param rows the visible part of the sheet, which ends at the rail; a row may pass the right edge
 * @param carrier the carrier's column, or -1 while it is out of sight
 * @param carrierRow how many rows above the last the carrier is, on a typed line that wraps
 * @param status the status line, and the rows that its notices need
 * @param noticed whether there is a notice to draw the eye to
 * @param fed how many rows the paper has moved up, which places its holes and folds
 */
public record Frame(
    List<Line> rows,
    int carrier,
    int carrierRow,
    List<String> status,
    boolean noticed,
    long fed,
    List<Caption> captions) {
  /**
   * A row of a caption in the margin.
   *
   * @param above how many rows above the last it stands
   * @param latest whether the caption is the one to read now
   */
  public record Caption(
      int above, int column, String text, boolean first, boolean pointsAtLine, boolean latest) {
    /** A rule runs down the left of a caption, and has an arm at the caption's line. */
    private String ruled() {
      return (first ? (pointsAtLine ? "┐ " : "╷ ") : (pointsAtLine ? "┤ " : "│ ")) + text;
    }
  }

  public Frame(
      List<Line> rows,
      int carrier,
      int carrierRow,
      List<String> status,
      boolean noticed,
      long fed) {
    this(rows, carrier, carrierRow, status, noticed, fed, List.of());
  }

  Frame with(List<Caption> margin) {
    return new Frame(rows, carrier, carrierRow, status, noticed, fed, margin);
  }

  void draw(Screen screen, Palette palette) {
    int columns = screen.getTerminalSize().getColumns();
    int rail = screen.getTerminalSize().getRows() - 1 - status.size();
    TextGraphics graphics = palette.paper().on(screen);
    graphics.fill(' ');
    for (int i = 0; i < rows.size(); i++) {
      drawRow(graphics, rows.get(i), rail - rows.size() + i, columns);
    }
    for (Caption caption : captions) {
      (caption.latest() ? palette.caption() : palette.oldCaption())
          .on(screen)
          .putString(caption.column(), rail - 1 - caption.above(), caption.ruled());
    }
    graphics = palette.casing().on(screen);
    graphics.putString(0, rail, "-".repeat(columns));
    if (carrier >= 0) {
      graphics.putString(carrier, rail, "|", SGR.REVERSE);
    }
    graphics = (noticed ? palette.notice() : palette.casing()).on(screen);
    for (int i = 0; i < status.size(); i++) {
      graphics.putString(0, rail + 1 + i, StringUtils.rightPad(status.get(i), columns));
    }
    screen.setCursorPosition(
        carrier < 0 ? null : new TerminalPosition(carrier, Math.max(0, rail - 1 - carrierRow)));
  }

  /** A row that goes on beyond the edge has its last character in reverse. */
  private static void drawRow(TextGraphics graphics, Line line, int y, int columns) {
    graphics.putString(0, y, StringUtils.left(line.text(), columns));
    for (int column : line.underlined()) {
      graphics.putString(column, y, StringUtils.mid(line.text(), column, 1), SGR.UNDERLINE);
    }
    if (line.text().length() > columns) {
      graphics.putString(columns - 1, y, StringUtils.mid(line.text(), columns - 1, 1), SGR.REVERSE);
    }
  }
}
