package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sp1.scratchpad.Row;
import sp1.terminal.display.Xml;
import sp1.terminal.files.Replacement;
import sp1.terminal.model.Cue;
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.terminal.model.Pace;
import sp1.terminal.session.Paper;

/**
 * Draws the conversation as an SVG that types itself, over and over. The whole sheet slides up
 * behind the casing. Patches of blank paper hide the rows to come, and what is right of the ball.
 */
public final class AnimatedPaper implements Paper {
  private static final int ROWS = 24;
  private static final int CAPTION_COLUMNS = 32;
  private static final double SECONDS_A_CHARACTER = 1 / 30.0;
  private static final double LONGEST_REPLY_ROW = 0.2;
  private static final double PAUSE = 0.5;
  private static final double LAST_PAUSE = 5;

  private record Printing(Line line, double start, double end) {}

  private record Caption(String text, double start) {}

  private final String fileName;
  private final Consumer<String> notices;
  private final List<Printing> rows = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private double now;
  private double readAt;

  public AnimatedPaper(String fileName, Consumer<String> notices) {
    this.fileName = fileName;
    this.notices = notices;
    Replacement.requireWritable(fileName);
  }

  @Override
  public synchronized void caption(String text) {
    now = Math.max(now, readAt);
    captions.add(new Caption(text, now));
    readAt = now + new Cue(text, List.of(), List.of()).readingNanos(Pace.LINE_SPEED) / 1e9;
  }

  @Override
  public void typed(String keys) {
    typed(keys, Layout.OF_1971);
  }

  @Override
  public synchronized void typed(String keys, Layout layout) {
    print(Line.typed(layout.strike(keys)), PAUSE, 2 * keys.length() * SECONDS_A_CHARACTER);
  }

  @Override
  public synchronized void reply(Row row) {
    print(Line.of(row), 0, Math.min(LONGEST_REPLY_ROW, row.text().length() * SECONDS_A_CHARACTER));
  }

  private void print(Line line, double pause, double seconds) {
    rows.add(new Printing(line, now + pause, now + pause + seconds));
    now += pause + seconds + SECONDS_A_CHARACTER;
  }

  @Override
  public synchronized void close() {
    now = Math.max(now, readAt);
    print(Line.BLANK, 0, LAST_PAUSE);
    SvgPaper.save(fileName, drawing(), notices);
  }

  private String drawing() {
    List<Line> lines = rows.stream().map(Printing::line).toList();
    int widest = lines.stream().mapToInt(line -> line.text().length()).max().orElse(0);
    int margin = SvgPaper.left(widest + Margin.GUTTER);
    int width = SvgPaper.left(widest + Margin.GUTTER + CAPTION_COLUMNS) + SvgPaper.MARGIN;
    int rail = ROWS * SvgPaper.ROW;
    int last = rows.size() - 1;
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
        <rect width="100%%" height="100%%" fill="#f8f4e6"/>
        <g transform="translate(%3$s)">%4$s
        %5$s</g>
        <svg width="%6$d"><rect x="%7$d" y="%13$d" width="100%%" height="30" fill="#f8f4e6"/>
        <g transform="translate(%7$d 0)">%8$s
        <rect y="%9$d" width="%1$d" height="%10$d" fill="#f8f4e6"/>
        <circle cx="4" cy="%11$d" r="15" fill="#b9bcc2" stroke="#555"/></g></svg>
        %12$s<rect y="%11$d" width="100%%" height="40" fill="#44474d"/>
        </svg>
        """
        .formatted(
            width,
            rail + 44,
            scroll(last),
            motion("discrete", rows.size(), i -> i == 0 ? 0 : rows.get(i - 1).end(), this::scroll),
            SvgPaper.sheet(lines, width, -rail, (lines.size() + 3) * SvgPaper.ROW),
            margin,
            SvgPaper.left(0),
            motion("linear", 4 * rows.size(), this::ballTime, this::ballPlace),
            rail - SvgPaper.ROW,
            2 * SvgPaper.ROW,
            rail + 24,
            IntStream.range(0, captions.size())
                .mapToObj(i -> captionAt(i, margin, rail))
                .collect(Collectors.joining()),
            rail);
  }

  private String scroll(int row) {
    return "0 " + (ROWS - 2 - row) * SvgPaper.ROW;
  }

  /** Each row has four moments: the ball is home, sets out, arrives, and is about to return. */
  private double ballTime(int moment) {
    Printing row = rows.get(moment / 4);
    return switch (moment % 4) {
      case 0 -> moment == 0 ? 0 : rows.get(moment / 4 - 1).end();
      case 1 -> row.start();
      default -> moment == 4 * rows.size() - 1 ? now : row.end();
    };
  }

  private String ballPlace(int moment) {
    return SvgPaper.left(moment % 4 < 2 ? 0 : rows.get(moment / 4).line().text().length()) + " 0";
  }

  private String motion(
      String mode, int count, IntFunction<Double> times, IntFunction<String> values) {
    return "<animateTransform attributeName=\"transform\" type=\"translate\" "
        + keyed(mode, count, times, values);
  }

  private String keyed(
      String mode, int count, IntFunction<Double> times, IntFunction<String> values) {
    return String.format(
        Locale.ROOT,
        "calcMode=\"%s\" dur=\"%.2fs\" repeatCount=\"indefinite\" keyTimes=\"%s\" values=\"%s\"/>",
        mode,
        now,
        listed(count, i -> String.format(Locale.ROOT, "%.5f", times.apply(i) / now)),
        listed(count, values));
  }

  private static String listed(int count, IntFunction<String> items) {
    return IntStream.range(0, count).mapToObj(items).collect(Collectors.joining(";"));
  }

  private String captionAt(int index, int left, int rail) {
    boolean isLast = index == captions.size() - 1;
    List<Double> times =
        List.of(0.0, captions.get(index).start(), isLast ? now : captions.get(index + 1).start());
    List<String> text = StatusLine.wrapped(captions.get(index).text(), CAPTION_COLUMNS).toList();
    StringBuilder svg =
        new StringBuilder("<g opacity=\"" + (isLast ? 1 : 0) + "\" fill=\"#1d4e89\"")
            .append(" font-family=\"Georgia, serif\" font-style=\"italic\" font-size=\"16\">")
            .append("<animate attributeName=\"opacity\" ")
            .append(keyed("discrete", 3, times::get, i -> i == 1 ? "1" : "0"));
    for (int i = 0; i < text.size(); i++) {
      int y = rail - (text.size() - i) * 21;
      svg.append(
          "<text x=\"" + left + "\" y=\"" + y + "\">" + Xml.escaped(text.get(i)) + "</text>");
    }
    return svg.append("</g>\n").toString();
  }
}
