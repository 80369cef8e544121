package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** The replies of solve, against roots that are found in floating point. */
class SolvingTest {
  private static final double TOLERANCE = 1e-6;

  private final Random random = new Random(1971);
  private final Workspace workspace = new Workspace();

  @Test
  void cubicsAndQuarticsHaveTheRootsThatIterationFinds() {
    for (int trial = 0; trial < 12; trial++) {
      int degree = 3 + trial % 2;
      double[] coefficients = new double[degree];
      StringBuilder text = new StringBuilder("x**" + degree);
      for (int k = 0; k < degree; k++) {
        Coefficient c = k == trial % 3 ? radical() : whole();
        coefficients[k] = c.value();
        text.append("+").append(c.text()).append("*x**").append(k);
      }
      assertRoots(text.toString(), durandKerner(coefficients));
    }
  }

  @Test
  void binomialsHaveEveryRoot() {
    for (int n : new int[] {7, 9, 11}) {
      Coefficient c = radical();
      double[] coefficients = new double[n];
      coefficients[0] = c.value();
      assertRoots("x**" + n + "+" + c.text(), durandKerner(coefficients));
    }
  }

  @Test
  void elementaryEquationsHaveTheRealRootsThatBisectionFinds() {
    for (int trial = 0; trial < 4; trial++) {
      Coefficient a = radical();
      Coefficient b = whole();
      double p = a.value();
      double q = b.value();
      assertRealRoots("sqrt(x+" + a.text() + ")-x-" + b.text(), x -> Math.sqrt(x + p) - x - q, 30);
      assertRealRoots(
          "absval(x+" + a.text() + ")-x**2-" + b.text(), x -> Math.abs(x + p) - x * x - q, 30);
      assertRealRoots(
          "e**x+" + a.text() + "/e**x+" + b.text(), x -> Math.exp(x) + p / Math.exp(x) + q, 30);
      assertRealRoots(
          "3*sin(x)+" + a.text() + "*cos(x)-1",
          x -> 3 * Math.sin(x) + p * Math.cos(x) - 1,
          Math.PI);
    }
  }

  @Test
  void aCircleMeetsAHyperbolaWhereTheQuarticSays() {
    for (int trial = 0; trial < 3; trial++) {
      Coefficient a = radical();
      int r = 7 + random.nextInt(5);
      String reply = workspace.type("solve((x**2+y**2=" + r + ",x*y=" + a.text() + "),(x,y))");
      List<Complex> xs = values(reply, "X");
      List<Complex> ys = values(reply, "Y");
      assertSameSet(durandKerner(new double[] {a.value() * a.value(), 0, -r, 0}), xs, reply);
      for (int k = 0; k < xs.size(); k++) {
        assertTrue(xs.get(k).times(ys.get(k)).near(new Complex(a.value(), 0)), reply);
      }
    }
  }

  @Test
  void anInequalityHoldsJustWhereItsSolutionDoes() {
    for (int trial = 0; trial < 6; trial++) {
      Coefficient a = radical();
      Coefficient b = whole();
      String problem = "(x**2+" + a.text() + ")/(x+" + b.text() + ")<=absval(x-1)";
      workspace.type("c" + trial + "=solve(" + problem + ",x)");
      for (int halves = -12; halves <= 12; halves++) {
        double x = halves / 2.0;
        boolean holds =
            x + b.value() != 0 && (x * x + a.value()) / (x + b.value()) <= Math.abs(x - 1);
        assertEquals(
            holds ? "1" : "0",
            workspace.type("c" + trial + " where x=" + halves + "/2"),
            problem + " at " + x);
      }
    }
  }

  private Coefficient whole() {
    int n = (1 + random.nextInt(5)) * (random.nextBoolean() ? 1 : -1);
    return new Coefficient("(" + n + ")", n);
  }

  private Coefficient radical() {
    Coefficient times = whole();
    int radicand = List.of(2, 3, 5).get(random.nextInt(3));
    return new Coefficient(
        "(" + times.text() + "*sqrt(" + radicand + "))", times.value() * Math.sqrt(radicand));
  }

  private void assertRoots(String zero, List<Complex> expected) {
    String reply = workspace.type("solve(" + zero + ",x)");
    assertSameSet(expected, values(reply, "X"), zero + " gives " + reply);
  }

  /** Compares the roots at which F is real, between -BOUND and BOUND. */
  private void assertRealRoots(String zero, DoubleUnaryOperator f, double bound) {
    String reply = workspace.type("solve(" + zero + ",x)");
    assertTrue(!reply.startsWith("CAN'T") || reply.endsWith("INCONSISTENT"), zero + ": " + reply);
    List<Complex> real =
        values(reply, "X").stream().filter(z -> Math.abs(z.im()) < TOLERANCE).toList();
    assertSameSet(bisection(f, bound), real, zero + " gives " + reply);
  }

  private static void assertSameSet(List<Complex> expected, List<Complex> actual, String message) {
    assertEquals(expected.size(), actual.size(), message);
    for (Complex root : expected) {
      assertTrue(actual.stream().anyMatch(root::near), message + " and not " + root);
    }
  }

  private static List<Complex> values(String reply, String unknown) {
    List<Complex> values = new ArrayList<>();
    Matcher equation = Pattern.compile(unknown + " = ").matcher(reply);
    while (equation.find()) {
      values.add(new Calculator(reply.substring(equation.end()).replace(" ", "")).sum());
    }
    return values;
  }

  private static List<Complex> bisection(DoubleUnaryOperator f, double bound) {
    List<Complex> roots = new ArrayList<>();
    int steps = 60_001;
    for (int k = 0; k < steps; k++) {
      double low = bound * (2.0 * k / steps - 1);
      double high = bound * (2.0 * (k + 1) / steps - 1);
      if (f.applyAsDouble(low) * f.applyAsDouble(high) < 0) {
        while (high - low > 1e-10) {
          double middle = (low + high) / 2;
          if (f.applyAsDouble(low) * f.applyAsDouble(middle) <= 0) {
            high = middle;
          } else {
            low = middle;
          }
        }
        roots.add(new Complex(low, 0));
      }
    }
    return roots;
  }

  /** The roots of the monic polynomial with these lower coefficients, the constant first. */
  private static List<Complex> durandKerner(double[] coefficients) {
    int degree = coefficients.length;
    List<Complex> roots = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      roots.add(new Complex(0.4, 0.9).power(new Complex(k, 0)));
    }
    for (int round = 0; round < 500 * degree; round++) {
      int place = round % degree;
      Complex z = roots.get(place);
      Complex step = Complex.ONE;
      for (int k = degree - 1; k >= 0; k--) {
        step = step.times(z).plus(new Complex(coefficients[k], 0));
      }
      for (int k = 0; k < degree; k++) {
        if (k != place) {
          step = step.over(z.minus(roots.get(k)));
        }
      }
      roots.set(place, z.minus(step));
    }
    return roots;
  }

  private record Coefficient(String text, double value) {}

  private record Complex(double re, double im) {
    static final Complex ONE = new Complex(1, 0);

    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex minus(Complex z) {
      return new Complex(re - z.re, im - z.im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex over(Complex z) {
      double norm = z.re * z.re + z.im * z.im;
      return times(new Complex(z.re / norm, -z.im / norm));
    }

    boolean near(Complex z) {
      return Math.hypot(re - z.re, im - z.im) < TOLERANCE;
    }

    boolean isReal() {
      return Math.abs(im) <= 1e-12 * Math.abs(re);
    }

    Complex log() {
      return new Complex(Math.log(Math.hypot(re, im)), Math.atan2(isReal() ? 0 : im, re));
    }

    /** The principal power, except that an odd root of a real number is real. */
    Complex power(Complex exponent) {
      for (int odd = 1; isReal() && re < 0 && odd < 30; odd += 2) {
        double times = exponent.re * odd;
        if (Math.abs(times - Math.rint(times)) < 1e-9) {
          return new Complex(Math.pow(-1, Math.rint(times)) * Math.pow(-re, exponent.re), 0);
        }
      }
      Complex z = log().times(exponent);
      return new Complex(Math.exp(z.re) * Math.cos(z.im), Math.exp(z.re) * Math.sin(z.im));
    }
  }

  /** Reads the value of the expression with which a text starts. */
  private static final class Calculator {
    private final String text;
    private int place;

    Calculator(String text) {
      this.text = text;
    }

    Complex sum() {
      Complex total = text.startsWith("-", place) ? new Complex(0, 0) : product();
      while (text.startsWith("+", place) || text.startsWith("-", place)) {
        total = text.charAt(place++) == '+' ? total.plus(product()) : total.minus(product());
      }
      return total;
    }

    private Complex product() {
      Complex total = power();
      while (text.startsWith("*", place) || text.startsWith("/", place)) {
        total = text.charAt(place++) == '*' ? total.times(power()) : total.over(power());
      }
      return total;
    }

    private Complex power() {
      Complex base = primary();
      if (!text.startsWith("**", place)) {
        return base;
      }
      place += 2;
      return base.power(primary());
    }

    private Complex primary() {
      int start = place;
      while (place < text.length() && Character.isLetterOrDigit(text.charAt(place))) {
        place++;
      }
      String word = text.substring(start, place);
      if (!text.startsWith("(", place)) {
        return new Complex(word.equals("PI") ? Math.PI : Double.parseDouble(word), 0);
      }
      place++;
      Complex z = sum();
      place++;
      return switch (word) {
        case "" -> z;
        case "LOG" -> z.log();
        case "SIN" -> new Complex(Math.sin(z.re()), 0);
        case "COS" -> new Complex(Math.cos(z.re()), 0);
        case "ARCCOS" -> new Complex(Math.acos(z.re()), 0);
        case "ARCTAN" -> new Complex(Math.atan(z.re()), 0);
        default -> throw new AssertionError(word + " in " + text);
      };
    }
  }
}
