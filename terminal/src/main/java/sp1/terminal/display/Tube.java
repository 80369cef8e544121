package sp1.terminal.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The face of the 2250: the picture, the line of the pen, and the operations beneath it. */
@SuppressWarnings("serial")
final class Tube extends JComponent {
  private static final int BAR = 40;
  private static final int SCROLLBAR = 14;

  /** A value is made no smaller than this many pixels to the em for the sake of its height. */
  private static final int LEGIBLE = 15;

  private static final List<Operation> OPERATIONS = List.of(Operation.values());
  private static final Color BEAM = new Color(Picture.BEAM);
  private static final Color GLOW = new Color(0x1c5a40);
  private static final Color PANEL = new Color(0x0e241b);
  private static final Font ROMAN = new Font(Font.SERIF, Font.PLAIN, 100);
  private static final Font ITALIC = ROMAN.deriveFont(Font.ITALIC);

  private final Pen pen;
  private @Nullable Picture given;
  private @Nullable Picture picture;

  /** The pixels of the picture that lie above the tube. */
  private double scrolled;

  Tube(Pen pen) {
    this.pen = pen;
    setFocusable(true);
    MouseAdapter mouse =
        new MouseAdapter() {
          private boolean onScrollbar;

          @Override
          public void mousePressed(MouseEvent event) {
            onScrollbar =
                hidden() > 0 && event.getX() >= getWidth() - SCROLLBAR && event.getY() < room();
            if (onScrollbar) {
              mouseDragged(event);
            } else {
              click(event.getX(), event.getY());
            }
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            if (onScrollbar) {
              scrollTo(hidden() * (event.getY() - thumb() / 2) / Math.max(1, room() - thumb()));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fit();
          }
        });
    addMouseWheelListener(event -> scrollTo(scrolled + BAR * event.getPreciseWheelRotation()));
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            pen.press(event.getKeyChar());
            repaint();
          }
        });
  }

  void display(@Nullable Picture next) {
    given = next;
    scrolled = 0;
    pen.lift();
    fit();
  }

  /** Fits the picture that was given to the present size of the window. */
  private void fit() {
    Picture whole = given;
    picture =
        whole == null
            ? null
            : whole.filling(Math.max(1, getWidth()) / scale(whole), room() / scale(whole));
    scrollTo(scrolled);
  }

  /** The height that the bars leave for the picture. */
  private int room() {
    return Math.max(1, getHeight() - 2 * BAR);
  }

  /** Pixels to the em: fewer than usual if the picture would not fit. */
  private double scale(Picture shown) {
    double least = shown.isCurve ? 0 : LEGIBLE;
    double across = Math.max(1, getWidth() - (shown.isCurve ? 0 : SCROLLBAR));
    double toFit = Math.min(across / shown.width(), Math.max(least, room() / shown.height()));
    return Math.min(Picture.PIXELS_PER_EM, toFit);
  }

  /** The whole pixels of the picture's height for which there is no room. */
  private int hidden() {
    Picture shown = picture;
    return shown == null ? 0 : Math.max(0, (int) (shown.height() * scale(shown)) - room());
  }

  private double thumb() {
    return Math.max(2 * SCROLLBAR, (double) room() * room() / (room() + hidden()));
  }

  private void scrollTo(double pixels) {
    scrolled = Math.max(0, Math.min(hidden(), pixels));
    repaint();
  }

  private void click(int x, int y) {
    requestFocus();
    Picture shown = picture;
    if (y >= getHeight() - BAR) {
      pen.apply(OPERATIONS.get(x * OPERATIONS.size() / getWidth()));
    } else if (shown != null && y < room()) {
      pen.point(shown.partsAt(x / scale(shown), (y + scrolled) / scale(shown)));
    }
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D face = (Graphics2D) graphics;
    face.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    face.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    face.setColor(new Color(Picture.GROUND));
    face.fillRect(0, 0, getWidth(), getHeight());
    if (picture != null) {
      paintPicture((Graphics2D) face.create(), picture);
    }
    if (hidden() > 0) {
      paintScrollbar(face);
    }
    paintBars(face);
  }

  private void paintScrollbar(Graphics2D face) {
    int left = getWidth() - SCROLLBAR;
    double top = (room() - thumb()) * scrolled / hidden();
    face.setColor(GLOW);
    face.fillRect(left, 0, SCROLLBAR, room());
    face.setColor(BEAM);
    face.fill(new RoundRectangle2D.Double(left + 3, top + 3, SCROLLBAR - 6, thumb() - 6, 8, 8));
  }

  private void paintPicture(Graphics2D face, Picture shown) {
    face.translate(0, -scrolled);
    face.scale(scale(shown), scale(shown));
    face.setColor(GLOW);
    pen.lit().flatMap(shown::regionOf).map(Tube::halo).ifPresent(face::fill);
    face.setColor(BEAM);
    for (Mark mark : shown.marks) {
      if (mark instanceof Mark.Text text) {
        paintText((Graphics2D) face.create(), text);
      } else if (mark instanceof Mark.Stroke stroke) {
        Path2D path = new Path2D.Double();
        path.moveTo(stroke.points().get(0).x(), stroke.points().get(0).y());
        stroke.points().forEach(point -> path.lineTo(point.x(), point.y()));
        face.setStroke(
            new BasicStroke(
                (float) stroke.weight(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        face.draw(path);
      }
    }
    face.dispose();
  }

  private static RoundRectangle2D halo(Mark.Region it) {
    return new RoundRectangle2D.Double(
        it.x() - 0.06, it.y() - 0.06, it.width() + 0.12, it.height() + 0.12, 0.3, 0.3);
  }

  private static void paintText(Graphics2D face, Mark.Text text) {
    face.setFont(text.italic() ? ITALIC : ROMAN);
    int natural = Math.max(1, face.getFontMetrics().stringWidth(text.text()));
    face.translate(text.x(), text.y());
    face.scale(text.width() / natural, text.size() / ROMAN.getSize());
    face.drawString(text.text(), 0, 0);
    face.dispose();
  }

  private void paintBars(Graphics2D face) {
    int top = getHeight() - BAR;
    face.setColor(PANEL);
    face.fillRect(0, top - BAR, getWidth(), 2 * BAR);
    face.setFont(new Font(Font.MONOSPACED, Font.PLAIN, Math.min(16, getWidth() / 33)));
    face.setColor(BEAM);
    int overflow = face.getFontMetrics().stringWidth(pen.prompt()) + 32 - getWidth();
    face.drawString(pen.prompt(), 16 - Math.max(0, overflow), top - 14);
    int width = getWidth() / OPERATIONS.size();
    int left = 0;
    for (Operation operation : OPERATIONS) {
      face.setColor(GLOW);
      face.drawRoundRect(left + 6, top + 2, width - 12, BAR - 8, 8, 8);
      face.setColor(BEAM);
      int slack = width - face.getFontMetrics().stringWidth(operation.name());
      face.drawString(operation.name(), left + slack / 2, top + 24);
      left += width;
    }
  }
}
