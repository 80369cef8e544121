package sp1.tests.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.display.Latex;
import sp1.terminal.display.Operation;
import sp1.terminal.display.Picture;
import sp1.tests.support.Run;

/** The picture compiler, the paths of the pen, and pictures in files. */
class PictureTest {
  private static final List<String> SHAPES =
      List.of("(%s+%s)", "(%s-%s)", "%s*%s", "(%s)/(q+%s)", "f(%s,%s)", "(%s)**n*g<%s>");

  private static String expression(Random random, int depth) {
    return depth == 0
        ? String.valueOf("abcxyz23".charAt(random.nextInt(8)))
        : SHAPES
            .get(random.nextInt(SHAPES.size()))
            .formatted(expression(random, depth - 1), expression(random, random.nextInt(depth)));
  }

  private static long countParts(Formula formula) {
    return formula.path().stream().count()
        + formula.operands().stream().mapToLong(PictureTest::countParts).sum();
  }

  @Test
  void pointingAtAnyPartGivesItsPath() {
    Random random = new Random(2250);
    Scratchpad pad = new Scratchpad(0);
    pad.type("nat=0");
    for (int trial = 0; trial < 20; trial++) {
      String source = expression(random, 3);
      pad.type(source);
      Formula whole = pad.formula().orElseThrow();
      Picture picture = new Picture(whole);
      Map<List<Integer>, Formula> found = new HashMap<>();
      for (double x = 0; x < picture.width(); x += 0.15) {
        for (double y = 0; y < picture.height(); y += 0.3) {
          picture.partsAt(x, y).forEach(part -> found.put(part.path().orElseThrow(), part));
        }
      }
      assertEquals(countParts(whole), found.size(), source);
      for (Formula part : found.values()) {
        pad.type(source);
        pad.type(Operation.REPLACE.command(part, "hole"));
        assertTrue(pad.formula().orElseThrow().linear().contains("HOLE"), source);
        String restored = "(ws where hole=" + part.linear() + ")-(" + source + ")";
        assertEquals(List.of("0"), pad.type(restored), restored);
      }
    }
  }

  @Test
  void aPictureIsEscapedAndDestroysNoFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("Root.svg"), "old");
    Run.typing("(sqrt(alpha) < y)\n)display " + file + "\n");
    assertEquals("old", Files.readString(folder.resolve("Root.svg.1")));
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement()
            .getTextContent();
    assertEquals("α<y", text.replaceAll("\\s", ""));
  }

  @Test
  void aReplayWritesNothing(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("x.svg");
    Path log =
        Files.writeString(folder.resolve("log.txt"), ">>> x\nX\n>>> )display " + file + "\n");
    assertEquals(0, Run.of("check", log).status());
    assertFalse(Files.exists(file));
  }

  @Test
  void aPipeHasNoDisplay() {
    assertTrue(Run.typing(")display\n").err().contains("There is no display"));
  }

  private static Formula valueOf(String... lines) {
    Scratchpad pad = new Scratchpad(0);
    List.of(lines).forEach(pad::type);
    return pad.formula().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/(x**2-1);     alter(2)=factor(x**2-1);     1/((X+1)*(X-1))
          (x**2-1)/y;     alter(1)=factor(x**2-1);     (X+1)*(X-1)/Y
          a*b+c;          alter(1,1)=factor(x**2-1);   (X+1)*(X-1)*B+C
          a*b+c;          alter(2)=factor(1-x**2);     A*B-(X+1)*(X-1)
          f(x**2+2*x+1);  alter(1)=factor(x**2+2*x+1); F((X+1)**2)
          (y=1/(x**2-1)); alter(2,2)=factor(x**2-1);   Y=1/((X+1)*(X-1))
          """)
  void aFactoredPartStaysFactored(String value, String alteration, String shown) {
    assertEquals(shown, valueOf(value, alteration).linear().replace(" ", ""));
  }

  @Test
  void aFactoredPartOutlastsTheNextAlteration() {
    Formula value = valueOf("(x**2-4)/y", "alter(1)=factor(x**2-4)", "alter(2)=z");
    assertEquals("(X-2)*(X+2)/Z", value.linear().replace(" ", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fact(n+1);       n+1!;      \\left(n + 1\\right)!
          binomial(n,k);   nk;        \\binom{n}{k}
          x<i>**2;         xi2;       x_{i}^{2}
          2*3**n;          23n;       2 \\cdot 3^{n}
          sqrt(alpha)/y;   αy;        \\frac{\\sqrt{\\alpha}}{y}
          (¬(x=y));        x≠y;       x \\ne y
          (n integer);     n∈ℤ;       n \\in \\mathbb{Z}
          complement(a,b); x|x∈a∧x∉b; \\left\\{x \\mid x \\in a \\land x \\notin b\\right\\}
          """)
  void signsAreThoseOfABook(String source, String characters, String latex) {
    Formula value = valueOf(source);
    assertEquals(characters, new Picture(value).svg().replaceAll("<[^>]*>|\\s", ""));
    assertEquals(latex, Latex.of(value));
  }

  @Test
  void anExponentStandsAboveASubscript() {
    double alone = new Picture(valueOf("x<n>")).width();
    assertEquals(alone, new Picture(valueOf("x<n>**k")).width(), 1e-9);
  }

  @Test
  void theNameAndTheLastWordChooseWhatIsWritten(@TempDir Path folder) throws Exception {
    Path picture = folder.resolve("off white.svg");
    Path latex = folder.resolve("a b.tex");
    Run.typing("1/x\n)display " + picture + " white\n)display " + latex + "\n");
    assertTrue(Files.readString(picture).contains("fill=\"#ffffff\"/>\n<g fill=\"#000000\""));
    assertTrue(Files.readString(latex).endsWith("\\[\n\\frac{1}{x}\n\\]\n"));
  }

  @Test
  void aPlotIsNotWrittenAsLatex(@TempDir Path folder) {
    Path file = folder.resolve("plot.tex");
    assertTrue(Run.typing("plot(x,x,0,1)\n)display " + file + "\n").err().contains("only as .svg"));
    assertFalse(Files.exists(file));
  }

  private static Stream<Formula> allOf(Formula formula) {
    return Stream.concat(
        Stream.of(formula), formula.operands().stream().flatMap(PictureTest::allOf));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          1971 # "n!" <-> "fact(n)", n primary            # fact(k+1)  # K + 1 # REPLACE  # m   # M!
          1971 # "b of a" <-> "f(a,b)", a,b primary       # f(p,q)     # Q     # REPLACE  # m   # M OF P
          1971 # float=1                                  # f(x**2/9)  # X**2/9 # FACTOR  # m   # F(0.1111111111*X**2)
          1974 # nat=0                                    # f(x,x+y)   # X + Y # EVALUATE # x=1 # F(X,Y + 1)
          1974 # nat=0                                    # (/a,b/)    # B     # REPLACE  # m   # (A,M)
          1974 # syntax infix-op: 'dot' 800 801           # a dot b    # B     # REPLACE  # m   # A DOT M
          1974 # syntax suffix-op: '!' 950; n! <-> fact(n) # fact(k+1) # K + 1 # REPLACE  # m   # M!
          """)
  void thePenReachesIntoNotationsInBothLanguages(
      int year,
      String setting,
      String value,
      String lit,
      Operation operation,
      String typed,
      String expected) {
    Scratchpad pad = new Scratchpad(0);
    List.of(")language " + year, setting, value).forEach(pad::type);
    Formula part =
        allOf(pad.formula().orElseThrow())
            .filter(it -> it.path().isPresent() && it.source().equals(lit))
            .findFirst()
            .orElseThrow();
    pad.type(operation.command(part, typed));
    assertEquals(expected, pad.formula().orElseThrow().linear());
  }
}
