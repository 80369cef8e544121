package sp1.terminal.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import sp1.terminal.model.Ball;
import sp1.terminal.view.Frame;

/** Paints the machine below the paper: the scale, the ball on its rail, and the status line. */
record Casing(Graphics2D graphics, Geometry geometry) {
  private static final Color WELL = new Color(0x17191c);
  private static final Color COVER = new Color(0x3b4046);
  private static final Color NOTICED = new Color(0x27506e);
  private static final Color STEEL = new Color(0x9aa0a6);
  private static final Color BRIGHT = new Color(0xf2efe4);
  private static final Color POINTER = new Color(0xc8372d);
  private static final int BAND_LENGTH = 22;

  /** The {@code ball} is at a column, or between two while it travels. */
  void paint(Frame frame, double ball) {
    double row = geometry.face().row();
    band(WELL, COVER, geometry.rail(), geometry.status() - geometry.rail());
    band(BRIGHT, WELL, geometry.rail() + 2.1 * row, 0.35 * row);
    paintScale();
    paintBall(geometry.left(ball + 0.5), geometry.rail() + 1.5 * row, ball);
    if (frame.carrier() >= 0) {
      graphics.setColor(POINTER);
      graphics.fill(
          new Rectangle2D.Double(
              geometry.left(frame.carrier()),
              geometry.top(frame.carrierRow()) + row * 0.95,
              geometry.face().column(),
              row / 10));
    }
    Color ground = frame.noticed() ? NOTICED : COVER;
    band(ground, ground.darker(), geometry.status(), geometry.height() - geometry.status());
    graphics.setColor(BRIGHT);
    graphics.setFont(geometry.face().font());
    for (int i = 0; i < frame.status().size(); i++) {
      String text = frame.status().get(i);
      double top = geometry.status() + (i + 0.2) * row;
      for (int column = 0; column < text.length(); column++) {
        geometry.face().strike(graphics, text.charAt(column), geometry.left(column), top);
      }
    }
  }

  private void band(Color upper, Color lower, double top, double height) {
    graphics.setPaint(new GradientPaint(0, (float) top, upper, 0, (float) (top + height), lower));
    graphics.fill(new Rectangle2D.Double(0, top, geometry.width(), height));
  }

  private void paintScale() {
    double row = geometry.face().row();
    double top = geometry.rail();
    graphics.setColor(STEEL);
    graphics.setStroke(new BasicStroke((float) row / 24));
    graphics.setFont(geometry.face().font().deriveFont(Font.BOLD, (float) row / 2));
    for (int number = 1; number <= geometry.columns(); number++) {
      double x = geometry.left(number - 0.5);
      graphics.draw(new Line2D.Double(x, top, x, top + row * (number % 5 == 0 ? 0.4 : 0.2)));
      if (number % 10 == 0) {
        String label = String.valueOf(number);
        float half = graphics.getFontMetrics().stringWidth(label) / 2f;
        graphics.drawString(label, (float) x - half, (float) (top + row * 0.9));
      }
    }
  }

  private void paintBall(double x, double y, double column) {
    double radius = geometry.face().row() * 0.95;
    graphics.setColor(Color.BLACK);
    graphics.fill(
        new RoundRectangle2D.Double(
            x - 1.7 * radius, y + 0.35 * radius, 3.4 * radius, radius, radius / 2, radius / 2));
    graphics.setColor(POINTER);
    graphics.fill(new Rectangle2D.Double(x - radius / 16, geometry.rail(), radius / 8, radius));
    paintSphere(graphics, x, y, radius);
    paintType(x, y, radius, (int) Math.round(column * 5));
  }

  /** The bare ball, lit from the upper left. */
  static void paintSphere(Graphics2D graphics, double x, double y, double radius) {
    graphics.setPaint(
        new RadialGradientPaint(
            (float) (x - radius / 3),
            (float) (y - radius / 3),
            (float) (1.5 * radius),
            new float[] {0, 0.5f, 1},
            new Color[] {Color.WHITE, STEEL, WELL}));
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  /** The four bands of type on the side that faces the typist, turned by so many characters. */
  private void paintType(double x, double y, double radius, int turn) {
    String type = Ball.LOWER_SHIFT + Ball.UPPER_SHIFT;
    graphics.setColor(WELL);
    graphics.setFont(geometry.face().font().deriveFont(Font.BOLD, (float) (radius * 0.42)));
    for (int band = 0; band < 4; band++) {
      double latitude = (band - 1.5) * 0.38;
      for (int step = -2; step <= 2; step++) {
        int index = band * BAND_LENGTH + Math.floorMod(turn + step, BAND_LENGTH);
        graphics.drawString(
            type.substring(index, index + 1),
            (float) (x + radius * (Math.sin(step * 0.42) * Math.cos(latitude) - 0.12)),
            (float) (y + radius * (Math.sin(latitude) + 0.12)));
      }
    }
  }
}
