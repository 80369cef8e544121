package sp1.terminal.display;

import java.util.List;
import sp1.scratchpad.Formula;

/** Something at a place in a picture. Lengths are in ems, and y grows downwards. */
sealed interface Mark {
  /** The mark, magnified about the origin and then moved. */
  Mark placed(double scale, double right, double down);

  /** A place. */
  record Point(double x, double y) {}

  /** Characters on a baseline, which are fitted to the width whatever the font. */
  record Text(String text, boolean italic, double x, double y, double size, double width)
      implements Mark {
    @Override
    public Mark placed(double scale, double right, double down) {
      return new Text(
          text, italic, x * scale + right, y * scale + down, size * scale, width * scale);
    }
  }

  /** A path of the beam. */
  record Stroke(List<Point> points, double weight) implements Mark {
    @Override
    public Mark placed(double scale, double right, double down) {
      return new Stroke(
          points.stream().map(p -> new Point(p.x() * scale + right, p.y() * scale + down)).toList(),
          weight * scale);
    }
  }

  /** The rectangle of a part that the pen can point at. */
  record Region(Formula part, double x, double y, double width, double height) implements Mark {
    @Override
    public Mark placed(double scale, double right, double down) {
      return new Region(part, x * scale + right, y * scale + down, width * scale, height * scale);
    }

    boolean contains(double across, double down) {
      return across >= x && across < x + width && down >= y && down < y + height;
    }
  }
}
