package sp1.terminal.window;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** The program's icon: fanfold paper with x squared on it, above the ball. It needs no font. */
final class Emblem {
  /** The side of the square in which it is drawn. */
  private static final int SIDE = 64;

  private Emblem() {}

  /** The sizes from which a desktop chooses. */
  static List<Image> sizes() {
    return Stream.of(16, 32, 48, 64, 128).map(Emblem::of).toList();
  }

  static Image of(int pixels) {
    BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale((double) pixels / SIDE, (double) pixels / SIDE);
    graphics.setColor(Fanfold.PAPER);
    graphics.fillRoundRect(5, 1, 54, 50, 5, 5);
    graphics.setColor(Fanfold.DESK);
    graphics.drawRoundRect(5, 1, 54, 50, 5, 5);
    graphics.fillRoundRect(0, 44, SIDE, 20, 10, 10);
    for (int y = 6; y < 40; y += 10) {
      graphics.fillOval(8, y, 4, 4);
      graphics.fillOval(52, y, 4, 4);
    }
    graphics.setStroke(new BasicStroke(3.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.drawLine(19, 18, 33, 34);
    graphics.drawLine(33, 18, 19, 34);
    Path2D two = new Path2D.Double();
    two.moveTo(39, 10);
    two.curveTo(41, 5, 52, 9, 39, 19);
    two.lineTo(47, 19);
    graphics.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(two);
    Casing.paintSphere(graphics, 32, 50, 11);
    graphics.dispose();
    return image;
  }
}
