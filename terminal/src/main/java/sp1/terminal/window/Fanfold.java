package sp1.terminal.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import sp1.terminal.model.Line;
import sp1.terminal.view.Frame;
import sp1.terminal.view.Sight;

/** Paints the paper, with its feed holes and perforations, and what has been struck on it. */
record Fanfold(Graphics2D graphics, Geometry geometry) {
  static final Color DESK = new Color(0x2c2f33);
  static final Color PAPER = new Color(0xfaf6e9);

  private static final Color BAND = new Color(0xeef2df);
  private static final Color PERFORATION = new Color(0xc6bfa8);
  private static final Color SELECTED = new Color(0xf6dc8c);
  private static final Color CAPTION = new Color(0x1d4e89);
  private static final Color OLD_CAPTION = new Color(0x8793a3);
  private static final List<Color> INKS =
      List.of(new Color(0x17171c), new Color(0x24242b), new Color(0x34343b));

  /** Six lines go to the inch, the holes are half an inch apart, and a page is eleven inches. */
  private static final int ROWS_PER_HOLE = 3;

  private static final int ROWS_PER_PAGE = 66;

  void paint(Frame frame, Sight sight, Selection selection) {
    double column = geometry.face().column();
    graphics.setColor(DESK);
    graphics.fillRect(0, 0, geometry.width(), geometry.height());
    graphics.setColor(PAPER);
    graphics.fill(across(1, 0, geometry.height()));
    float dash = (float) column / 3;
    graphics.setStroke(
        new BasicStroke(
            dash / 4, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {dash}, 0));
    for (int above = -1; geometry.top(above - 1) > 0; above++) {
      paintBlankRow(frame.fed() - above, geometry.top(above));
    }
    graphics.setColor(PERFORATION);
    for (double x : new double[] {5 * column, geometry.width() - 5 * column}) {
      graphics.draw(new Line2D.Double(x, 0, x, geometry.rail()));
    }
    for (int row = 0; row < frame.rows().size(); row++) {
      Line line = frame.rows().get(row);
      double top = geometry.top(frame.rows().size() - 1 - row);
      if (row < sight.origins().size()) {
        Sight.Place origin = sight.origins().get(row);
        graphics.setColor(SELECTED);
        graphics.fill(cells(selection.start(origin), selection.part(origin, line).length(), top));
      }
      paintLine(line, top);
    }
    frame.captions().forEach(this::paintCaption);
  }

  /** In blue italics, as if pencilled in: a caption must not pass for the ball's printing. */
  private void paintCaption(Frame.Caption caption) {
    Face face = geometry.face();
    double left = geometry.left(caption.column());
    double top = geometry.top(caption.above());
    Font typeface = graphics.getFont();
    graphics.setColor(caption.latest() ? CAPTION : OLD_CAPTION);
    double gap = caption.first() ? face.row() / 3 : 0;
    graphics.fill(new Rectangle2D.Double(left + face.column(), top + gap, 1, face.row() - gap));
    if (caption.pointsAtLine()) {
      graphics.fill(new Rectangle2D.Double(left, top + face.row() / 2, face.column(), 1));
    }
    graphics.setFont(new Font(Font.SERIF, Font.ITALIC, typeface.getSize()));
    graphics.drawString(
        caption.text(), (float) (left + 2 * face.column()), (float) (top + face.row() * 0.75));
    graphics.setFont(typeface);
  }

  private Rectangle2D across(int inset, double top, double height) {
    double left = inset * geometry.face().column();
    return new Rectangle2D.Double(left, top, geometry.width() - 2 * left, height);
  }

  private Rectangle2D cells(int start, int count, double top) {
    Face face = geometry.face();
    return new Rectangle2D.Double(geometry.left(start), top, count * face.column(), face.row());
  }

  private void paintBlankRow(long number, double top) {
    double column = geometry.face().column();
    double row = geometry.face().row();
    if (Math.floorMod(number, 2 * ROWS_PER_HOLE) >= ROWS_PER_HOLE) {
      graphics.setColor(BAND);
      graphics.fill(across(5, top, row));
    }
    if (Math.floorMod(number, ROWS_PER_HOLE) == 1) {
      double radius = column * 0.7;
      graphics.setColor(DESK);
      for (double x : new double[] {3 * column, geometry.width() - 3 * column}) {
        graphics.fill(
            new Ellipse2D.Double(x - radius, top + row / 2 - radius, 2 * radius, 2 * radius));
      }
    }
    if (Math.floorMod(number + ROWS_PER_HOLE, ROWS_PER_PAGE) == 0) {
      graphics.setColor(PERFORATION);
      graphics.draw(new Line2D.Double(column, top, geometry.width() - column, top));
    }
  }

  /** A character beyond the last column is faint, to show that the row goes on. */
  private void paintLine(Line line, double top) {
    for (int column = 0; column < line.text().length(); column++) {
      char character = line.text().charAt(column);
      Color ink = INKS.get((character * 7 + column * column) % INKS.size());
      graphics.setColor(column < geometry.columns() ? ink : PERFORATION);
      String struck =
          character
              + line.overstruck().getOrDefault(column, "")
              + (line.underlined().contains(column) ? "_" : "");
      for (int i = 0; i < struck.length(); i++) {
        geometry.face().strike(graphics, struck.charAt(i), geometry.left(column), top);
      }
    }
  }
}
