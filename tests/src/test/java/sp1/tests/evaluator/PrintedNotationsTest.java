package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

class PrintedNotationsTest {
  private static final String FACTORIAL = "\"n!\" <-> \"fact(n)\", n primary";
  private static final List<String> NOTATIONS =
      List.of(
          FACTORIAL,
          "\"n!!\" <-> \"f(n)\", n primary",
          "\"|x|\" <-> \"g(x)\", x expression",
          "\"||x||\" <-> \"h(x)\", x expression",
          "\"a o b\" <-> \"p(a,b)\", a,b primary",
          "\"a by b\" <-> \"q(a,b)\", a,b algebraic",
          "\"$x\" <-> \"r(x)\", x term",
          "\"x squared\" <-> \"x**2\", x svar",
          "\"why\" <-> \"y\"");
  private static final List<String> SHAPES =
      List.of(
          "fact(k+A) f(A) g(A) h(A) p(A,B) q(A,B) r(A) (A+B) (A-B) A*B A/(z+f(B)) (A)**2 (-A)"
              .split(" ", -1));

  @Test
  void whatIsPrintedReadsBackAsTheSameValue() {
    Random random = new Random(1971);
    int notated = 0;
    for (int round = 0; round < 5; round++) {
      List<String> order = new ArrayList<>(NOTATIONS);
      Collections.shuffle(order, random);
      Workspace workspace = new Workspace(order.toArray(String[]::new));
      for (int i = 0; i < 40; i++) {
        String typed = expression(random, 3);
        String printed = workspace.type("0+" + typed);
        workspace.assertSame(typed, printed);
        notated += printed.matches(".*([!|$]| O | BY ).*") ? 1 : 0;
      }
    }
    assertTrue(notated > 150, notated + " replies had a notation");
  }

  @Test
  void aNotationIsCoveredRemovedAndUndone() {
    Workspace workspace = new Workspace(FACTORIAL, "\"n!\" = \"f(n)\", n primary");
    assertEquals("2*FACT(K)", workspace.type("2*fact(k)"));
    workspace.type("\"n!\" = , n primary");
    assertEquals("2*FACT(K)", workspace.type("2*fact(k)"));
    workspace.type(FACTORIAL);
    workspace.type("\"n!\" = , n primary");
    workspace.type(")undo");
    assertEquals("2*K!", workspace.type("2*fact(k)"));
    workspace.type("\"n!\" <-> , n primary");
    assertEquals("2*FACT(K)", workspace.type("2*fact(k)"));
  }

  @Test
  void aFrozenNotationOutlastsClearing() {
    assertEquals("2*K!", new Workspace(FACTORIAL, ")freeze", ")clear", "nat=0").type("2*fact(k)"));
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return List.of("x", "y", "2").get(random.nextInt(3));
    }
    return SHAPES
        .get(random.nextInt(SHAPES.size()))
        .replace("A", expression(random, depth - 1))
        .replace("B", expression(random, random.nextInt(depth)));
  }
}
