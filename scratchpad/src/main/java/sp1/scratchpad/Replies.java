package sp1.scratchpad;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.scratchpad.output.Display;

/** Where the replies to one typed line go: in upper case, and no wider than the line. */
final class Replies {
  private final int width;
  private final Display display;
  private final Consumer<Row> destination;
  private final List<Row> printed = new ArrayList<>();

  /**
   * A failure of the destination is the caller's own, so no refusal may be printed in its place.
   */
  private @Nullable RuntimeException undeliverable;

  private final Consumer<String> notices;
  private final Set<String> noticed = new HashSet<>();

  Replies(int width, Consumer<Row> destination) {
    this(width, destination, unheard -> {});
  }

  Replies(int width, Consumer<Row> destination, Consumer<String> notices) {
    this.notices = notices;
    this.width = width;
    this.display = new Display(width);
    this.destination = destination;
  }

  int width() {
    return width;
  }

  List<Row> printed() {
    return printed;
  }

  void print(Row row) {
    Row upper = new Row(row.text().toUpperCase(Locale.ROOT), row.underscore());
    printed.add(upper);
    if (undeliverable != null) {
      throw undeliverable;
    }
    try {
      destination.accept(upper);
    } catch (RuntimeException failure) {
      undeliverable = failure;
      throw failure;
    }
    Attention.poll();
  }

  /** A hint for the person, which is no part of the reply. A line gets each at most once. */
  void notice(String text) {
    if (noticed.add(text)) {
      notices.accept(text);
    }
  }

  void prose(String message) {
    for (String line : display.prose(message)) {
      print(Row.of(line));
    }
  }

  /** A reply of several rows is set off by blank lines. */
  void value(Display.Style style, String number, Object label, Object tree) {
    List<String> rows = display.rows(style, number, label, tree);
    boolean setOff = rows.size() > 1 && style == Display.Style.PLANAR;
    if (setOff && (printed.isEmpty() || !printed.get(printed.size() - 1).text().isEmpty())) {
      print(Row.of(""));
    }
    for (String row : rows) {
      print(Row.of(row));
    }
    if (setOff) {
      print(Row.of(""));
    }
  }

  /** Types the line back with an underscore under the character at {@code offset}. */
  void typeBack(String line, int offset) {
    int columns = display.width();
    for (int start = 0; start < Math.max(line.length(), offset + 1); start += columns) {
      String part = StringUtils.mid(line, start, columns);
      print(new Row(part, offset >= start && offset - start < columns ? offset - start : -1));
    }
  }
}
