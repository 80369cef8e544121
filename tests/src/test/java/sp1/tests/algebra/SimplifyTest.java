package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Simplify and the forms on numbers, against floating point and against their inverses. */
class SimplifyTest {
  private static final double X = -0.7;
  private static final double Y = 1.3;
  private static final int EXPRESSIONS = 30;

  /** An expression, with its value at X and Y. */
  private record Sample(String text, double value) {}

  private record Function(String pattern, DoubleUnaryOperator value) {}

  private static final List<Sample> LEAVES =
      List.of(
          new Sample("x", X),
          new Sample("y", Y),
          new Sample("2*x", 2 * X),
          new Sample("x*y", X * Y),
          new Sample("2", 2),
          new Sample("pi/3", Math.PI / 3),
          new Sample("1-sqrt(2)", 1 - Math.sqrt(2)));

  private static final List<Function> FUNCTIONS =
      List.of(
          new Function("sin(#)", Math::sin),
          new Function("cos(#)", Math::cos),
          new Function("tanh(#)", Math::tanh),
          new Function("exp(#)", Math::exp),
          new Function("arctan(#)", Math::atan),
          new Function("arccos(cos(#))", u -> Math.acos(Math.cos(u))),
          new Function("sqrt(1+cos(#))", u -> Math.sqrt(1 + Math.cos(u))),
          new Function("sqrt((#)**2)", Math::abs),
          new Function("log((#)**2)", u -> Math.log(u * u)),
          new Function("(#)**(1/3)", Math::cbrt));

  private final Random random = new Random(1971);
  private final Workspace workspace = new Workspace("i=sqrt(-1)");

  @Test
  void simplifyKeepsNumericalValues() {
    for (int count = 0; count < EXPRESSIONS; count++) {
      Sample sample = combination(application(leaf()), application(combination(leaf(), leaf())));
      if (Math.abs(sample.value()) < 1e6) {
        String simple = workspace.type("simplify(" + sample.text() + ")");
        String scaled = "floor(10**6*(" + simple + ")+1/3) where (x=-7/10,y=13/10)";
        double found = Double.parseDouble(workspace.type(scaled)) / 1e6;
        assertEquals(sample.value(), found, 1e-5, sample.text() + " became " + simple);
      }
    }
  }

  @Test
  void rootsOfPowersAreDenested() {
    for (int degree : new int[] {2, 2, 2, 3, 3, 3, 4, 5, 6}) {
      String surd = "%d+%d*sqrt(%d)".formatted(small(), small(), 4 * small() + 2);
      workspace.assertSame(surd, "simplify(((%s)**%d)**(1/%d))".formatted(surd, degree, degree));
    }
  }

  @Test
  void resultantIsTheProductOverRoots() {
    for (int count = 0; count < 10; count++) {
      String q = "(%d*#**%d-y*#**2+%d)".formatted(small(), small(), small());
      String root = Integer.toString(small());
      workspace.assertSame(
          q.replace("#", root) + "*" + q.replace("#", "a") + "**2",
          "resultant((x-%s)*(x-a)**2,%s,x)".formatted(root, q.replace("#", "x")));
    }
  }

  @Test
  void partsOfALogarithmAreItsPolarForm() {
    for (int count = 0; count < 10; count++) {
      int a = random.nextInt(9) - 4;
      int b = random.nextBoolean() ? small() : -small();
      String logarithm = "(log(%d+(%d)*i))".formatted(a, b);
      assertRounded(Math.log(Math.hypot(a, b)), "re" + logarithm);
      assertRounded(Math.atan2(b, a), "im" + logarithm);
    }
  }

  private void assertRounded(double expected, String actual) {
    assertEquals(
        Long.toString((long) Math.ceil(1000 * expected)),
        workspace.type("ceiling(1000*" + actual + ")"),
        actual);
  }

  private int small() {
    return 1 + random.nextInt(6);
  }

  private Sample leaf() {
    return LEAVES.get(random.nextInt(LEAVES.size()));
  }

  private Sample application(Sample argument) {
    Function function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
    return new Sample(
        function.pattern().replace("#", argument.text()),
        function.value().applyAsDouble(argument.value()));
  }

  private Sample combination(Sample a, Sample b) {
    String text = "(" + a.text() + ")#(" + b.text() + ")";
    return switch (random.nextInt(4)) {
      case 0 -> new Sample(text.replace('#', '+'), a.value() + b.value());
      case 1 -> new Sample(text.replace('#', '-'), a.value() - b.value());
      case 2 -> new Sample(text.replace('#', '*'), a.value() * b.value());
      default -> new Sample(text.replace('#', '/'), a.value() / b.value());
    };
  }
}
