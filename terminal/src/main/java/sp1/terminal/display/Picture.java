package sp1.terminal.display;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import sp1.lisp.Attention;
import sp1.scratchpad.Formula;

/** A formula as the 2250 shows it. Places are in ems from the top left corner. */
public final class Picture {
  static final int GROUND = 0x07120e;
  static final int BEAM = 0xc8ffe0;
  static final int PIXELS_PER_EM = 28;

  private static final double LINE = 28;
  private static final double MARGIN = 1;

  final List<Mark> marks;
  final boolean isCurve;
  private final Formula formula;
  private final double width;
  private final double height;

  public Picture(Formula formula) {
    this(formula, new PictureCompiler(LINE).set(formula));
  }

  private Picture(Formula formula, Box box) {
    this.formula = formula;
    marks = box.moved(MARGIN, MARGIN + box.ascent()).marks();
    width = box.width() + 2 * MARGIN;
    height = box.height() + 2 * MARGIN;
    isCurve = formula.operator().equals(":CURVE");
  }

  /** A plot is drawn again to fill the room that it is given. Any other picture keeps its size. */
  Picture filling(double across, double down) {
    return isCurve
        ? new Picture(formula, Graph.of(formula.operands(), across - 2 * MARGIN, down - 2 * MARGIN))
        : this;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** The parts that lie under a place, the smallest first. */
  public List<Formula> partsAt(double x, double y) {
    return regions().stream().filter(it -> it.contains(x, y)).map(Mark.Region::part).toList();
  }

  /** The left, top, width and height of a part, as fractions of the picture; or nothing. */
  public List<Double> boundsOf(Formula part) {
    return regionOf(part)
        .map(
            it ->
                List.of(it.x() / width, it.y() / height, it.width() / width, it.height() / height))
        .orElse(List.of());
  }

  Optional<Mark.Region> regionOf(Formula part) {
    return regions().stream().filter(it -> it.part().path().equals(part.path())).findFirst();
  }

  private List<Mark.Region> regions() {
    return marks.stream()
        .filter(Mark.Region.class::isInstance)
        .map(Mark.Region.class::cast)
        .toList();
  }

  /** The picture as an SVG document, which is the same text on every machine. */
  public String svg() {
    return svg(BEAM, GROUND);
  }

  /** The same in black on white, for print. */
  public String svgOnWhite() {
    return svg(0x000000, 0xffffff);
  }

  private String svg(int ink, int ground) {
    return format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f">
        <rect %s fill="#%06x"/>
        <g fill="#%06x" font-family="serif" stroke-linecap="round" stroke-linejoin="round">
        %s</g>
        </svg>
        """,
        pixels(width),
        pixels(height),
        "width=\"100%\" height=\"100%\"",
        ground,
        ink,
        marks.stream().map(mark -> element(mark, ink)).collect(Collectors.joining()));
  }

  private static String element(Mark mark, int ink) {
    Attention.poll();
    if (mark instanceof Mark.Text text) {
      return format(
          "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" textLength=\"%.1f\""
              + " lengthAdjust=\"spacingAndGlyphs\" stroke=\"none\"%s>%s</text>\n",
          pixels(text.x()),
          pixels(text.y()),
          pixels(text.size()),
          pixels(text.width()),
          text.italic() ? " font-style=\"italic\"" : "",
          Xml.escaped(text.text()));
    }
    if (mark instanceof Mark.Stroke stroke) {
      return format(
          "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\" points=\"%s\"/>\n",
          ink,
          pixels(stroke.weight()),
          stroke.points().stream()
              .map(point -> format("%.1f,%.1f", pixels(point.x()), pixels(point.y())))
              .collect(Collectors.joining(" ")));
    }
    return "";
  }

  private static double pixels(double ems) {
    return ems * PIXELS_PER_EM;
  }

  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
