package sp1.terminal.display;

import java.util.ArrayList;
import java.util.List;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Mark.Point;

/** The picture of a plot. */
final class Graph {
  private static final double WIDTH = 22;
  private static final double HEIGHT = 12;

  /** The height of the top of the frame, in the units of the samples. */
  private static final double TOP = 10_000;

  private Graph() {}

  /** From the labels across, the labels up, and heights at equal steps with a blank for a gap. */
  static Box of(List<Formula> parts) {
    List<Formula> across = parts.get(0).operands();
    List<Formula> up = parts.get(1).operands();
    List<Box> boxes = new ArrayList<>(curves(parts.get(2).operands()));
    for (int i = 0; i < across.size(); i++) {
      double x = WIDTH * i / (across.size() - 1);
      Box label = label(across.get(i));
      boxes.add(rule(new Point(x, 0.2), new Point(x, -HEIGHT)));
      boxes.add(label.moved(x - label.width() / 2, 1));
    }
    double margin = 0;
    for (int i = 0; i < up.size(); i++) {
      double y = -HEIGHT * i / (up.size() - 1);
      Box label = label(up.get(i));
      boxes.add(rule(new Point(-0.2, y), new Point(WIDTH, y)));
      boxes.add(label.moved(-0.4 - label.width(), y + 0.2));
      margin = Math.max(margin, label.width() + 0.4);
    }
    return Box.overlay(boxes).moved(margin, 0);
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

  private static Box label(Formula text) {
    return Type.upright(text.linear().replace('-', '−')).small();
  }

  private static Box rule(Point from, Point to) {
    return Signs.stroke(List.of(from, to), 0.012);
  }

  /** The beam is lifted at a gap, off the frame, and at a leap of a third of the frame. */
  private static List<Box> curves(List<Formula> heights) {
    List<List<Point>> runs = new ArrayList<>();
    double last = Double.NaN;
    for (int i = 0; i < heights.size(); i++) {
      String text = heights.get(i).linear();
      double height = text.isEmpty() ? Double.NaN : Double.parseDouble(text) / TOP;
      boolean shown = height >= -0.02 && height <= 1.02;
      if (shown) {
        if (Double.isNaN(last) || Math.abs(height - last) > 1.0 / 3) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1)
            .add(new Point(WIDTH * i / (heights.size() - 1), -HEIGHT * height));
      }
      last = shown ? height : Double.NaN;
    }
    return runs.stream().map(run -> Signs.stroke(run, 0.08)).toList();
  }
}
