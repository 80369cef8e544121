package sp1.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.display.Operation;
import sp1.terminal.display.Picture;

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
}
