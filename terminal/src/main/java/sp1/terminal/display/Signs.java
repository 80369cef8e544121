package sp1.terminal.display;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import sp1.terminal.display.Mark.Point;

/** The signs that are drawn in strokes, and so can grow with what they hold. */
final class Signs {
  private static final double WEIGHT = 0.05;
  private static final int CURVE_STEPS = 32;

  private Signs() {}

  /** Straight lines through the points x, y, x, y and so on. */
  static Box lines(double... places) {
    return stroke(
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Point(places[2 * i], places[2 * i + 1]))
            .toList(),
        WEIGHT);
  }

  static Box stroke(List<Point> points, double weight) {
    return new Box(
        points.stream().mapToDouble(Point::x).max().orElse(0),
        -points.stream().mapToDouble(Point::y).min().orElse(0),
        points.stream().mapToDouble(Point::y).max().orElse(0),
        List.of(new Mark.Stroke(points, weight)));
  }

  /** The curve of a parameter that runs from -1 to 1. */
  private static Box curve(DoubleFunction<Point> at) {
    return stroke(
        IntStream.rangeClosed(0, CURVE_STEPS)
            .mapToObj(i -> at.apply(2.0 * i / CURVE_STEPS - 1))
            .toList(),
        1.2 * WEIGHT);
  }

  static Box bracketed(Box box) {
    double bow = Math.min(0.4, 0.12 + 0.06 * box.height());
    double half = box.height() / 2;
    double middle = box.descent() - half;
    return Box.row(
        curve(t -> new Point(0.1 + bow * t * t, middle + half * t)),
        Box.space(0.06),
        box,
        curve(t -> new Point(0.06 + bow * (1 - t * t), middle + half * t)),
        Box.space(0.1));
  }

  static Box barred(Box box) {
    Box bar = Box.row(lines(0.14, -box.ascent(), 0.14, box.descent()), Box.space(0.14));
    return Box.row(bar, box, bar);
  }

  static Box braced(Box box) {
    double half = box.height() / 2 + 0.05;
    double middle = box.descent() - box.height() / 2;
    return Box.row(
        curve(t -> new Point(0.28 + brace(t), middle + half * t)),
        Box.space(0.1),
        box,
        curve(t -> new Point(0.26 - brace(t), middle + half * t)),
        Box.space(0.1));
  }

  /** How far an opening brace lies to the right of its stem: a cusp, and a hook at each end. */
  private static double brace(double t) {
    return 0.17 * Math.pow(2 * Math.abs(t) - 1, 9);
  }

  /** The dot of a product. It is drawn, since a font's dot would be stretched to a width. */
  static Box dot() {
    Box dot = stroke(List.of(new Point(0.24, -Box.AXIS), new Point(0.244, -Box.AXIS)), 0.13);
    return Box.row(dot, Box.space(0.24));
  }

  static Box fraction(Box top, Box bottom) {
    Box both = stacked(top, bottom);
    return Box.overlay(both, lines(0.1, -Box.AXIS, both.width() - 0.1, -Box.AXIS));
  }

  /** One box above the axis and the other below it. */
  static Box stacked(Box top, Box bottom) {
    double width = Math.max(top.width(), bottom.width()) + 0.4;
    return Box.overlay(
        top.centredIn(width).moved(0, -Box.AXIS - 0.14 - top.descent()),
        bottom.centredIn(width).moved(0, -Box.AXIS + 0.14 + bottom.ascent()));
  }

  static Box radical(Box index, Box box) {
    double top = -box.ascent() - 0.12;
    double foot = box.descent();
    double hook = foot - Math.min(0.9, 0.5 * box.height());
    double end = box.width() + 0.8;
    Box sign = lines(0.05, hook + 0.1, 0.2, hook, 0.4, foot, 0.68, top, end, top);
    Box root = Box.overlay(sign, box.moved(0.74, 0), new Box(end + 0.1, 0.08 - top, 0, List.of()));
    return Box.overlay(
        index.moved(0, hook - 0.1 - index.descent()),
        root.moved(Math.max(0, index.width() - 0.42), 0));
  }

  /** The base with full-sized boxes made into its subscript and superscript. */
  static Box scripted(Box base, Box below, Box above) {
    Box low = below.small();
    return Box.overlay(
        Box.row(base, low.marks().isEmpty() ? low : low.moved(0, drop(base, low))),
        superscript(base, below, above));
  }

  /** Only the superscript of a scripted base, high enough to clear the subscript. */
  static Box superscript(Box base, Box below, Box above) {
    Box low = below.small();
    Box high = above.small();
    double floor = below.marks().isEmpty() ? 0.24 : low.ascent() - drop(base, low) + 0.08;
    double rise = Math.max(base.ascent() - 0.36, high.descent() + floor);
    return high.marks().isEmpty() ? high : high.moved(base.width(), -rise);
  }

  private static double drop(Box base, Box subscript) {
    return Math.max(base.descent(), subscript.ascent() - 0.2);
  }

  static Box integral(Box lower, Box upper) {
    Box sign =
        curve(t -> new Point(0.45 - 0.1 * t - 0.3 * Math.pow(t, 7), 1.1 * Math.sin(1.8 * t)));
    return scripted(sign.onAxis(), lower, upper.moved(0.2, 0));
  }

  static Box sum(Box lower, Box upper) {
    return limited(
        lines(1.2, 0.25, 1.1, 0, 0.1, 0, 0.7, 0.75, 0.1, 1.5, 1.1, 1.5, 1.2, 1.25), lower, upper);
  }

  static Box product(Box lower, Box upper) {
    Box leg = Box.overlay(lines(0.3, 0, 0.3, 1.5), lines(0.1, 1.5, 0.5, 1.5));
    return limited(Box.overlay(lines(0.1, 0, 1.3, 0), leg, leg.moved(0.8, 0)), lower, upper);
  }

  private static Box limited(Box drawn, Box lower, Box upper) {
    Box sign = drawn.onAxis();
    Box low = lower.small();
    Box high = upper.small();
    double width = Math.max(sign.width(), Math.max(low.width(), high.width()));
    return Box.overlay(
        sign.centredIn(width),
        low.centredIn(width).moved(0, sign.descent() + 0.12 + low.ascent()),
        high.centredIn(width).moved(0, -sign.ascent() - 0.12 - high.descent()));
  }
}
