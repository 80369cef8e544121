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
  /** More rows than any sheet has, and few enough to add to. */
  private static final int FURTHEST = Integer.MAX_VALUE / 2;

  private final Typewriter typewriter;
  private int scrolled;
  private int slid;
  private long clearedAt;
  private boolean clipped;
  private Sight sight = Sight.NONE;

  Viewport(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  void scroll(int rows) {
    scrollTo(scrolled + rows);
  }

  void scrollTo(int rows) {
    scrolled = Math.max(0, Math.min(FURTHEST, rows));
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

  /** Where the latest frame lies on the sheet. */
  Sight sight() {
    return sight;
  }

  Frame frame(int columns, int height, List<String> status, boolean noticed) {
    Typewriter.Status state;
    long fed;
    List<Line> lines;
    synchronized (typewriter) {
      state = typewriter.status();
      fed = typewriter.linesFed();
      lines = typewriter.lastLines((int) Math.min(fed - clearedAt + 1, height + scrolled));
    }
    slid = Math.min(slid, Math.max(0, widestReply(lines, state) - columns));
    List<Line> rows = new ArrayList<>();
    List<Sight.Place> origins = new ArrayList<>();
    int carrierRow = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      long number = fed - (lines.size() - 1 - i);
      if (isTyped(lines, i, state)) {
        int reach = Math.max(line.text().length() - 1, number == fed ? state.column() : 0);
        carrierRow = rows.size() + state.column() / columns;
        for (int start = 0; start <= reach; start += columns) {
          rows.add(line.slice(start, columns));
          origins.add(new Sight.Place(number, start));
        }
      } else {
        carrierRow = rows.size();
        rows.add(line.slice(slid, columns + 1));
        origins.add(new Sight.Place(number, slid));
      }
    }
    scrolled = Math.min(scrolled, Math.max(0, rows.size() - height));
    int end = Math.min(rows.size() - scrolled, carrierRow + height);
    List<Line> visible = rows.subList(Math.max(0, end - height), end);
    sight = new Sight(origins.subList(end - visible.size(), end), scrolled);
    clipped = visible.stream().anyMatch(row -> row.text().length() > columns);
    int carrier = state.locked() ? Math.min(state.column(), columns - 1) : state.column() % columns;
    return new Frame(
        visible,
        scrolled > 0 ? -1 : carrier,
        end - 1 - carrierRow,
        status,
        noticed,
        fed - scrolled);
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
}
