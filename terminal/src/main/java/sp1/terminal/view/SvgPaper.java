package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import sp1.scratchpad.Row;
import sp1.terminal.display.Xml;
import sp1.terminal.files.Claim;
import sp1.terminal.files.Replacement;
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.terminal.session.Paper;

/** Draws the sheet as a picture, when the conversation ends. */
public final class SvgPaper implements Paper {
  private static final int COLUMN = 9;
  static final int ROW = 18;
  static final int MARGIN = 45;
  private static final int NARROWEST = 72;

  private final String fileName;
  private final List<Line> lines = new ArrayList<>();

  private final Consumer<String> notices;

  public SvgPaper(String fileName) {
    this(fileName, unheard -> {});
  }

  /** A bad name is reported at once, before the work is done. */
  public SvgPaper(String fileName, Consumer<String> notices) {
    this.fileName = fileName;
    this.notices = notices;
    Replacement.requireWritable(fileName);
    Claim.requireFree(fileName);
  }

  @Override
  public synchronized void typed(String keys) {
    typed(keys, Layout.OF_1971);
  }

  @Override
  public synchronized void typed(String keys, Layout layout) {
    lines.add(Line.typed(layout.strike(keys)));
  }

  @Override
  public synchronized void reply(Row row) {
    lines.add(Line.of(row));
  }

  @Override
  public synchronized void section(String heading) {
    lines.addAll(List.of(Line.BLANK, Line.of(heading.toUpperCase(Locale.ROOT)), Line.BLANK));
  }

  @Override
  public synchronized void close() {
    write(fileName, lines, notices);
  }

  /** Draws these lines in a file, and gives notice of an older file that is kept. */
  public static void write(String fileName, List<Line> lines, Consumer<String> notices) {
    save(fileName, drawing(lines), notices);
  }

  static void save(String fileName, String drawing, Consumer<String> notices) {
    Claim.requireFree(fileName);
    Replacement.keepingOld(fileName, drawing)
        .ifPresent(kept -> notices.accept(Replacement.notice(fileName, kept)));
  }

  private static String drawing(List<Line> lines) {
    int columns =
        Math.max(NARROWEST, lines.stream().mapToInt(line -> line.text().length()).max().orElse(0));
    int width = columns * COLUMN + 2 * MARGIN;
    int height = (lines.size() + 2) * ROW;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + width
        + "\" height=\""
        + height
        + "\">\n<rect width=\"100%\" height=\"100%\" fill=\"#f8f4e6\"/>\n"
        + sheet(lines, width, 0, height)
        + "</svg>\n";
  }

  static int left(int column) {
    return MARGIN + column * COLUMN;
  }

  /** The printing, and the feed holes from {@code top} to {@code bottom}. */
  static String sheet(List<Line> lines, int width, int top, int bottom) {
    StringBuilder svg = new StringBuilder("<g fill=\"#d8d2bd\">\n");
    for (int y = top + ROW; y < bottom; y += 2 * ROW) {
      svg.append(feedHole(MARGIN / 3, y)).append(feedHole(width - MARGIN / 3, y)).append('\n');
    }
    svg.append(
        "</g>\n<g font-family=\"Courier, monospace\" font-size=\"15\" fill=\"#222\" xml:space=\"preserve\">\n");
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      svg.append(text(line.text(), 0, row));
      for (int column : line.underlined()) {
        svg.append(text("_", column, row));
      }
    }
    return svg.append("</g>\n").toString();
  }

  private static String feedHole(int x, int y) {
    return "<circle cx=\"" + x + "\" cy=\"" + y + "\" r=\"4\"/>";
  }

  /** Stretched to whole columns, so that rows line up in any font. */
  private static String text(String characters, int column, int row) {
    String ink = characters.strip();
    if (ink.isEmpty()) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "<text x=\"%d\" y=\"%d\" textLength=\"%d\" xml:space=\"preserve\">%s</text>\n",
        left(column + characters.indexOf(ink)),
        (row + 2) * ROW - ROW / 4,
        ink.length() * COLUMN,
        Xml.escaped(ink));
  }
}
