package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** The solutions of ldesolve, against the classical method of Runge and Kutta. */
class DifferentialEquationsTest {
  private static final int STEPS_PER_UNIT = 512;

  /** A function of x, as it is typed and as it is computed. */
  private record Term(String text, DoubleUnaryOperator function) {
    static Term constant(String text, double value) {
      return new Term(text, x -> value);
    }

    double at(double x) {
      return function.applyAsDouble(x);
    }

    Term plus(Term other) {
      return new Term("(" + text + "+" + other.text + ")", x -> at(x) + other.at(x));
    }

    Term times(Term other) {
      return new Term("(" + text + ")*(" + other.text + ")", x -> at(x) * other.at(x));
    }

    Term inside(String name, DoubleUnaryOperator outer) {
      return new Term(name + "(" + text + ")", x -> outer.applyAsDouble(at(x)));
    }
  }

  private static final Term ZERO = Term.constant("0", 0);
  private static final Term ONE = Term.constant("1", 1);
  private static final Term X = new Term("x", x -> x);
  private static final List<Term> NUMBERS =
      List.of(
          ONE,
          Term.constant("sqrt(2)", Math.sqrt(2)),
          Term.constant("(-sqrt(2))", -Math.sqrt(2)),
          Term.constant("sqrt(3)/2", Math.sqrt(3) / 2),
          Term.constant("(1-sqrt(2))", 1 - Math.sqrt(2)),
          Term.constant("2**(1/3)", Math.cbrt(2)));

  private final Random random = new Random(1971);
  private final Workspace workspace = new Workspace();

  @Test
  void repeatedRootsWithRadicals() {
    for (int trial = 0; trial < 12; trial++) {
      Term a = pick(NUMBERS);
      List<Term> operator = timesLinear(timesLinear(List.of(ONE), a), a);
      if (random.nextBoolean()) {
        operator = timesLinear(operator, pick(List.of(a, ONE, ZERO)));
      }
      Term resonant = a.times(X).inside("e**-", u -> Math.exp(-u));
      check(operator, pick(List.of(ZERO, X, resonant, X.inside("sin", Math::sin))));
    }
  }

  @Test
  void oscillatorsAtAndOffResonance() {
    for (int trial = 0; trial < 8; trial++) {
      Term w = pick(NUMBERS);
      Term drive = pick(List.of(w, ONE)).times(X).inside("cos", Math::cos);
      check(List.of(w.times(w), pick(List.of(ZERO, ZERO, ONE)), ONE), drive);
    }
  }

  @Test
  void stepsAndCornersInTheForcing() {
    List<Term> forcings =
        List.of(
            X.inside("absval", Math::abs),
            new Term("absval(x**2-1)", x -> Math.abs(x * x - 1)),
            new Term("(x if x < 1 else 3)", x -> x < 1 ? x : 3),
            new Term("(1 if absval(x) < 2 else 0)", x -> Math.abs(x) < 2 ? 1 : 0));
    for (Term forcing : forcings) {
      check(List.of(pick(NUMBERS), ONE), forcing);
      check(List.of(Term.constant("2", 2), ZERO, ONE), forcing);
    }
  }

  @Test
  void periodicCoefficientsMakeNoJump() {
    List<Term> waves =
        List.of(
            new Term("1/(2+cos(x))", x -> 1 / (2 + Math.cos(x))),
            new Term("1/(sin(2*x)-3)", x -> 1 / (Math.sin(2 * x) - 3)),
            new Term("1/(3+sin(x)+cos(x))", x -> 1 / (3 + Math.sin(x) + Math.cos(x))));
    for (Term wave : waves) {
      check(List.of(ZERO, ONE), wave);
      check(List.of(wave.times(pick(NUMBERS)), ONE), ZERO);
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** The coefficients, lowest first, of the operator times D+a. */
  private static List<Term> timesLinear(List<Term> operator, Term a) {
    List<Term> product = new ArrayList<>();
    Term lower = ZERO;
    for (Term coefficient : operator) {
      product.add(lower.plus(coefficient.times(a)));
      lower = coefficient;
    }
    product.add(lower);
    return product;
  }

  private void check(List<Term> operator, Term forcing) {
    int[] start = random.ints(operator.size() - 1, 1, 4).toArray();
    StringBuilder left = new StringBuilder("(" + operator.get(0).text() + ")*y");
    for (int n = 1; n < operator.size(); n++) {
      left.append("+(" + operator.get(n).text() + ")*(df<x" + ",x".repeat(n - 1) + ">y)");
    }
    String values =
        Arrays.stream(start).mapToObj(Integer::toString).collect(Collectors.joining(","));
    String problem = "ldesolve(" + left + "=" + forcing.text() + ",y,x,(" + values + "))";
    assertEquals("", workspace.type("u=" + workspace.type("y where " + problem)), problem);
    for (int end : new int[] {-4, 1, 4}) {
      double expected = rungeKutta(operator, forcing, start, end);
      String reply = workspace.type("approx((u where x=" + end + ")+1/7,12)");
      double actual = Double.parseDouble(reply) - 1.0 / 7;
      assertEquals(expected, actual, 1e-6 * (1 + Math.abs(expected)), problem + " at " + end);
    }
  }

  /** Each step is sampled just inside its ends, since the forcing may jump between two steps. */
  private static double rungeKutta(List<Term> operator, Term forcing, int[] start, int end) {
    double[] y = Arrays.stream(start).asDoubleStream().toArray();
    double h = Math.copySign(1.0 / STEPS_PER_UNIT, end);
    for (int step = 0; step < Math.abs(end) * STEPS_PER_UNIT; step++) {
      double[] k1 = slopes(operator, forcing, h * (step + 1e-9), y);
      double[] k2 = slopes(operator, forcing, h * (step + 0.5), moved(y, k1, h / 2));
      double[] k3 = slopes(operator, forcing, h * (step + 0.5), moved(y, k2, h / 2));
      double[] k4 = slopes(operator, forcing, h * (step + 1 - 1e-9), moved(y, k3, h));
      y = moved(moved(moved(moved(y, k1, h / 6), k2, h / 3), k3, h / 3), k4, h / 6);
    }
    return y[0];
  }

  private static double[] slopes(List<Term> operator, Term forcing, double x, double[] y) {
    double[] slopes = Arrays.copyOfRange(y, 1, y.length + 1);
    slopes[y.length - 1] = forcing.at(x);
    for (int n = 0; n < y.length; n++) {
      slopes[y.length - 1] -= operator.get(n).at(x) * y[n];
    }
    return slopes;
  }

  private static double[] moved(double[] y, double[] slopes, double h) {
    double[] moved = new double[y.length];
    Arrays.setAll(moved, n -> y[n] + h * slopes[n]);
    return moved;
  }
}
