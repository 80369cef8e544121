package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sp1.terminal.model.Line;
import sp1.terminal.model.Typewriter;

/**
 * The part of the sheet that the screen shows. A typed line wraps at the edge. A reply never does,
 * since its rows must stay in line: it is clipped, and the paper can be slid sideways.
 */
final class Viewport {
  private final Typewriter typewriter;
  private int scrolled;
  private int slid;
  private long clearedAt;
  private boolean clipped;

  Viewport(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  void scroll(int rows) {
    scrolled = Math.max(0, scrolled + rows);
    clearedAt = 0;
  }

  void slide(int columns) {
    slid = Math.max(0, slid + columns);
  }

  void returnToCarrier() {
    scrolled = 0;
    slid = 0;
  }

  /** Hides what has been printed so far, until the paper is scrolled back. */
  void clear() {
    clearedAt = typewriter.linesFed();
  }

  /** How to get back, or to see more; "" if all is in sight. */
  String hint() {
    if (scrolled > 0) {
      return StatusLine.SCROLLED;
    }
    return clipped || slid > 0 ? StatusLine.CLIPPED : "";
  }

  Frame frame(int columns, int height, List<String> status, boolean noticed) {
    Typewriter.Status state = typewriter.status();
    long shown = typewriter.linesFed() - clearedAt + 1;
    List<Line> lines = typewriter.lastLines((int) Math.min(shown, height + scrolled));
    slid = Math.min(slid, Math.max(0, widestReply(lines, state) - columns));
    List<Line> rows = new ArrayList<>();
    int lastLineStart = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      lastLineStart = rows.size();
      rows.addAll(
          isTyped(lines, i, state)
              ? wrapped(line, columns)
              : List.of(line.slice(slid, columns + 1)));
    }
    int carrierRow = lastLineStart + (state.locked() ? 0 : state.column() / columns);
    while (rows.size() <= carrierRow) {
      rows.add(Line.BLANK);
    }
    scrolled = Math.min(scrolled, Math.max(0, rows.size() - height));
    int end = Math.min(rows.size() - scrolled, carrierRow + height);
    List<Line> visible = rows.subList(Math.max(0, end - height), end);
    clipped = visible.stream().anyMatch(row -> row.text().length() > columns);
    int carrier = state.locked() ? Math.min(state.column(), columns - 1) : state.column() % columns;
    long fed = typewriter.linesFed() - scrolled;
    return new Frame(
        visible, scrolled > 0 ? -1 : carrier, end - 1 - carrierRow, status, noticed, fed);
  }

  private boolean isTyped(List<Line> lines, int index, Typewriter.Status state) {
    return index == lines.size() - 1 ? !state.locked() : typewriter.wasTyped(lines.get(index));
  }

  private int widestReply(List<Line> lines, Typewriter.Status state) {
    return IntStream.range(0, lines.size())
        .filter(i -> !isTyped(lines, i, state))
        .map(i -> lines.get(i).text().length())
        .max()
        .orElse(0);
  }

  /** The whole sheet to leave behind. Each reply is cut into slices that keep its rows in line. */
  static List<Line> folded(Typewriter typewriter, int columns) {
    List<Line> rows = new ArrayList<>();
    List<Line> reply = new ArrayList<>();
    for (Line line : typewriter.wholeSheet()) {
      if (line.text().isBlank() || typewriter.wasTyped(line)) {
        moveSlices(reply, columns, rows);
        rows.add(line);
      } else {
        reply.add(line);
      }
    }
    moveSlices(reply, columns, rows);
    return rows;
  }

  private static void moveSlices(List<Line> reply, int columns, List<Line> rows) {
    int width = reply.stream().mapToInt(line -> line.text().length()).max().orElse(0);
    for (int start = 0; start < width; start += columns) {
      if (start > 0 && reply.size() > 1) {
        rows.add(Line.BLANK);
      }
      for (Line line : reply) {
        rows.add(line.slice(start, columns));
      }
    }
    reply.clear();
  }

  private static List<Line> wrapped(Line line, int columns) {
    List<Line> rows = new ArrayList<>();
    for (int start = 0; start == 0 || start < line.text().length(); start += columns) {
      rows.add(line.slice(start, columns));
    }
    return rows;
  }
}
