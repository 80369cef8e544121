package sp1.terminal.display;

import java.util.ArrayList;
import java.util.List;
import sp1.scratchpad.Formula;

/** Marks about an origin at the left end of a baseline. A part comes before those that hold it. */
record Box(double width, double ascent, double descent, List<Mark> marks) {
  /** How far above the baseline a fraction bar lies. */
  static final double AXIS = 0.27;

  static final double SCRIPT = 0.7;

  static Box space(double width) {
    return new Box(width, 0, 0, List.of());
  }

  /** The boxes on one origin. */
  static Box overlay(List<Box> boxes) {
    return new Box(
        boxes.stream().mapToDouble(Box::width).max().orElse(0),
        boxes.stream().mapToDouble(Box::ascent).max().orElse(0),
        boxes.stream().mapToDouble(Box::descent).max().orElse(0),
        boxes.stream().flatMap(box -> box.marks.stream()).toList());
  }

  static Box overlay(Box... boxes) {
    return overlay(List.of(boxes));
  }

  static Box row(Box... boxes) {
    return row(List.of(boxes));
  }

  static Box row(List<Box> boxes) {
    List<Box> placed = new ArrayList<>();
    double right = 0;
    for (Box box : boxes) {
      placed.add(box.moved(right, 0));
      right += box.width;
    }
    return overlay(placed);
  }

  /** Each box under the last, on the baseline of the first. */
  static Box column(List<Box> boxes, double gap) {
    List<Box> placed = new ArrayList<>();
    for (Box box : boxes) {
      double down = placed.isEmpty() ? 0 : placed.get(placed.size() - 1).descent + gap + box.ascent;
      placed.add(box.moved(0, down));
    }
    return overlay(placed);
  }

  /** A row that is broken between its boxes where it would pass the limit. */
  static Box broken(List<Box> boxes, double limit) {
    List<Box> lines = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int i = 0; i < boxes.size(); i++) {
      if (i > start && used + boxes.get(i).width > limit) {
        lines.add(row(boxes.subList(start, i)));
        start = i;
        used = 0;
      }
      used += boxes.get(i).width;
    }
    lines.add(row(boxes.subList(start, boxes.size())));
    return column(lines, 0.45);
  }

  double height() {
    return ascent + descent;
  }

  Box moved(double right, double down) {
    return new Box(width + right, ascent - down, descent + down, placed(1, right, down));
  }

  Box small() {
    return new Box(width * SCRIPT, ascent * SCRIPT, descent * SCRIPT, placed(SCRIPT, 0, 0));
  }

  Box centredIn(double room) {
    return overlay(moved((room - width) / 2, 0), space(room));
  }

  Box onAxis() {
    return moved(0, (ascent - descent) / 2 - AXIS);
  }

  /** The box as the picture of a formula, which the pen can point at if alter can reach it. */
  Box showing(Formula part) {
    if (part.path().isEmpty()) {
      return this;
    }
    List<Mark> all = new ArrayList<>(marks);
    all.add(new Mark.Region(part, 0, -ascent, width, height()));
    return new Box(width, ascent, descent, all);
  }

  private List<Mark> placed(double scale, double right, double down) {
    return marks.stream().map(mark -> mark.placed(scale, right, down)).toList();
  }
}
