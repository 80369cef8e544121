package sp1.terminal.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Mark.Point;

/** The picture of a plot. Its origin is at the lower left corner of the frame. */
final class Graph {
  private static final double USUAL_WIDTH = 26;
  private static final double USUAL_HEIGHT = 15;
  private static final double SMALLEST_FRAME = 4;

  /** The samples count so many parts to each range. */
  private static final double UNITS = 100_000;

  /** The room under the frame for the labels, and the least from one tick to the next. */
  private static final double FOOT = 1.2;

  private static final double TICK_ROOM = 1.6;
  private static final double GRID_WEIGHT = 0.008;
  private static final double AXIS_WEIGHT = 0.03;
  private static final double CURVE_WEIGHT = 0.07;

  /** A curve that only touches the frame is not cut off there. */
  private static final double OVERRUN = 0.05;

  private final double width;
  private final double height;
  private final Scale across;
  private final Scale up;

  /** Where on the upright scale the range of the samples starts and ends. */
  private final double bottom;

  private final double top;

  /** The frame that fits in this room together with its labels. */
  private Graph(List<BigDecimal> limits, double roomAcross, double roomDown) {
    height = Math.max(SMALLEST_FRAME, roomDown - FOOT - Box.SCRIPT / 2);
    up = Scale.of(limits.get(2), limits.get(3), height / TICK_ROOM).widened();
    bottom = up.place(limits.get(2));
    top = up.place(limits.get(3));
    double label = widestLabel(Scale.of(limits.get(0), limits.get(1), roomAcross / TICK_ROOM));
    width = Math.max(SMALLEST_FRAME, roomAcross - margin() - label / 2);
    across = Scale.of(limits.get(0), limits.get(1), width / (label + TICK_ROOM));
  }

  static Box of(List<Formula> parts) {
    return of(parts, USUAL_WIDTH, USUAL_HEIGHT);
  }

  /**
   * Fills a width and a height. The parts are the four limits, each as a numerator and a
   * denominator, and then each curve as its formula and its unbroken runs of places and heights.
   */
  static Box of(List<Formula> parts, double width, double height) {
    List<Formula> curves = parts.subList(1, parts.size());
    Box legend = curves.size() > 1 ? legend(curves, width) : Box.space(0);
    List<BigDecimal> limits = parts.get(0).operands().stream().map(Graph::quotient).toList();
    Graph graph = new Graph(limits, width, height - legend.height());
    List<Box> boxes = graph.grid();
    for (int i = 0; i < curves.size(); i++) {
      List<Formula> runs = curves.get(i).operands();
      for (Formula run : runs.subList(1, runs.size())) {
        boxes.addAll(graph.trace(run.operands(), i));
      }
    }
    Box frame = Box.overlay(boxes).moved(graph.margin(), 0);
    return Box.overlay(frame, legend.moved(0, FOOT + legend.ascent()), Box.space(width));
  }

  /** Two different limits stay different, since the digits kept grow with the denominator. */
  private static BigDecimal quotient(Formula limit) {
    BigDecimal numerator = new BigDecimal(limit.operands().get(0).linear());
    BigDecimal denominator = new BigDecimal(limit.operands().get(1).linear());
    return numerator.divide(
        denominator, new MathContext(numerator.precision() + denominator.precision() + 20));
  }

  private double margin() {
    return widestLabel(up) + 0.4;
  }

  private static double widestLabel(Scale scale) {
    return scale.ticks().stream().mapToDouble(tick -> Scale.label(tick).width()).max().orElse(0);
  }

  private List<Box> grid() {
    List<Box> boxes = new ArrayList<>();
    for (BigDecimal tick : across.ticks()) {
      double x = width * across.place(tick);
      Box label = Scale.label(tick);
      boxes.add(rule(new Point(x, 0.2), new Point(x, -height), tick));
      boxes.add(label.moved(x - label.width() / 2, 1));
    }
    for (BigDecimal tick : up.ticks()) {
      double y = -height * up.place(tick);
      Box label = Scale.label(tick);
      boxes.add(rule(new Point(-0.2, y), new Point(width, y), tick));
      boxes.add(label.moved(-0.4 - label.width(), y + 0.2));
    }
    for (double x : new double[] {0, width}) {
      boxes.add(Signs.stroke(List.of(new Point(x, 0), new Point(x, -height)), GRID_WEIGHT));
    }
    return boxes;
  }

  private static Box rule(Point from, Point to, BigDecimal tick) {
    return Signs.stroke(List.of(from, to), tick.signum() == 0 ? AXIS_WEIGHT : GRID_WEIGHT);
  }

  private List<Box> trace(List<Formula> run, int curve) {
    List<Point> path = new ArrayList<>();
    for (int i = 0; i < run.size(); i += 2) {
      double x = Double.parseDouble(run.get(i).linear()) / UNITS;
      double y = Double.parseDouble(run.get(i + 1).linear()) / UNITS;
      path.add(new Point(width * x, -height * (bottom + y * (top - bottom))));
    }
    return Beam.clipped(path, -height - OVERRUN, OVERRUN).stream()
        .map(part -> stroke(part, curve))
        .toList();
  }

  private static Box stroke(List<Point> path, int curve) {
    return Box.overlay(
        Beam.dashed(path, curve).stream().map(dash -> Signs.stroke(dash, CURVE_WEIGHT)).toList());
  }

  /** A piece of each curve's line beside its formula, centred, in as many rows as are needed. */
  private static Box legend(List<Formula> curves, double width) {
    List<Point> piece = List.of(new Point(0, -0.2), new Point(2.5, -0.2));
    PictureCompiler compiler = new PictureCompiler(width);
    List<Box> entries =
        IntStream.range(0, curves.size())
            .mapToObj(
                i ->
                    Box.row(
                        Box.overlay(stroke(piece, i), Box.space(2.9)),
                        compiler.set(curves.get(i).operands().get(0)).small(),
                        Box.space(1.2)))
            .toList();
    Box rows = Box.broken(entries, width);
    return Box.overlay(rows, new Box(0, rows.ascent() + 0.4, 0, List.of()))
        .centredIn(Math.max(width, rows.width()));
  }

  /** A plot whose function is no longer known is shown in its characters. */
  static Box typed(List<Formula> rows) {
    return Box.column(rows.stream().map(Graph::typedRow).toList(), 0).small();
  }

  private static Box typedRow(Formula row) {
    return Box.row(
        row.linear()
            .chars()
            .mapToObj(character -> Type.upright(Character.toString(character)).centredIn(0.6))
            .map(box -> new Box(0.6, box.ascent(), box.descent(), box.marks()))
            .toList());
  }
}
