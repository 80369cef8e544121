package sp1.terminal.display;

import java.util.ArrayList;
import java.util.List;
import sp1.terminal.display.Mark.Point;

/** The paths that the beam takes along a curve: cut off at the frame, and broken into dashes. */
final class Beam {
  private static final double DASH = 0.45;
  private static final double DOT = 0.01;
  private static final double GAP = 0.22;

  private Beam() {}

  /** The parts of a path whose y lies from {@code least} to {@code most}. */
  static List<List<Point>> clipped(List<Point> path, double least, double most) {
    List<List<Point>> parts = new ArrayList<>();
    Point last = path.get(0);
    boolean inside = false;
    for (Point next : path) {
      if (Math.max(last.y(), next.y()) >= least && Math.min(last.y(), next.y()) <= most) {
        if (!inside) {
          parts.add(new ArrayList<>(List.of(within(last, next, least, most))));
        }
        parts.get(parts.size() - 1).add(within(next, last, least, most));
      }
      inside = next.y() >= least && next.y() <= most;
      last = next;
    }
    return parts;
  }

  /** The end itself, or else the point where the line from it to the other enters the frame. */
  private static Point within(Point end, Point other, double least, double most) {
    double y = Math.max(least, Math.min(most, end.y()));
    return y == end.y() ? end : between(end, other, (y - end.y()) / (other.y() - end.y()));
  }

  /** The first curve is whole, the next dashed, the next dotted, and the rest have both. */
  static List<List<Point>> dashed(List<Point> path, int curve) {
    if (curve == 0) {
      return List.of(path);
    }
    List<Double> lengths = new ArrayList<>(List.of(curve == 2 ? DOT : DASH, GAP));
    for (int dot = 2; dot < curve; dot++) {
      lengths.addAll(List.of(DOT, GAP));
    }
    return cut(path, lengths);
  }

  /** The lengths are lit and dark in turn, over and over. */
  private static List<List<Point>> cut(List<Point> path, List<Double> lengths) {
    List<List<Point>> dashes = new ArrayList<>();
    Point at = path.get(0);
    List<Point> piece = new ArrayList<>(List.of(at));
    dashes.add(piece);
    int count = 0;
    double left = lengths.get(0);
    for (Point next : path) {
      while (distance(at, next) > left) {
        at = between(at, next, left / distance(at, next));
        piece.add(at);
        piece = new ArrayList<>(List.of(at));
        count++;
        left = lengths.get(count % lengths.size());
        if (count % 2 == 0) {
          dashes.add(piece);
        }
      }
      left -= distance(at, next);
      at = next;
      piece.add(at);
    }
    return dashes;
  }

  private static double distance(Point from, Point to) {
    double across = to.x() - from.x();
    double down = to.y() - from.y();
    return Math.sqrt(across * across + down * down);
  }

  private static Point between(Point from, Point to, double part) {
    return new Point(from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()));
  }
}
