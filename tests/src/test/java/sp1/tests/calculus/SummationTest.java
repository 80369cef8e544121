package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Closed forms of seeded sums and products, against partial sums in floating point. */
final class SummationTest {
  private static final int ROUNDS = 5;

  private final Random random = new Random(1971);
  private final Workspace workspace = new Workspace();

  private record Constant(String text, double value) {}

  private record Term(String text, IntToDoubleFunction at) {}

  @Test
  void finiteSumsAgreeWithTheirTerms() {
    for (int round = 0; round < ROUNDS; round++) {
      Constant c = constant();
      int m = 1 + random.nextInt(3);
      int n = 11 + random.nextInt(5);
      double x = c.value();
      for (Term term :
          List.of(
              term("k**M*C**k", c, m, k -> Math.pow(k, m) * Math.pow(x, k)),
              term("1/((k+C)*(k+C+M))", c, m, k -> 1 / ((k + x) * (k + x + m))),
              term("(k+M)*cos(C*k+M)", c, m, k -> (k + m) * Math.cos(x * k + m)),
              term("sqrt(k+M)*C-sqrt(k)*C", c, m, k -> (Math.sqrt(k + m) - Math.sqrt(k)) * x),
              term("k*binomial(n,k)*C**k", c, m, k -> k * choose(n, k) * Math.pow(x, k)))) {
        assertNear(partialSum(term, n), "sum(" + term.text() + ",k,1,n)", n);
      }
    }
  }

  @Test
  void infiniteSumsAgreeWithTheirPartialSums() {
    for (int round = 0; round < ROUNDS; round++) {
      Constant c = constant();
      int m = 1 + random.nextInt(3);
      double x = c.value();
      for (Term term :
          List.of(
              term("(k+C)/(1+C)**k", c, m, k -> (k + x) / Math.pow(1 + x, k)),
              term("1/((k+M)*(1+C)**k)", c, m, k -> 1 / ((k + m) * Math.pow(1 + x, k))),
              term("(-C/4)**k/(2*k+M)", c, m, k -> Math.pow(-x / 4, k) / (2 * k + m)),
              term("k*C**k/fact(k+M)", c, m, k -> k * Math.pow(x, k) / factorial(k + m)),
              term("(-C)**k/fact(2*k+M)", c, m, k -> Math.pow(-x, k) / factorial(2 * k + m)),
              term("sin(M*k)/(1+C)**k", c, m, k -> Math.sin(m * k) / Math.pow(1 + x, k)))) {
        assertNear(partialSum(term, 150), "sum(" + term.text() + ",k,1,inf)", 0);
      }
    }
  }

  @Test
  void rationalSumsAgreeWithTheirExtrapolatedPartialSums() {
    for (int round = 0; round < ROUNDS; round++) {
      Constant c = constant();
      int m = 1 + random.nextInt(3);
      double x = c.value();
      for (Term term :
          List.of(
              term("1/(k**2+C)", c, m, k -> 1 / ((double) k * k + x)),
              term("C/(k*(4*k+M))", c, m, k -> x / (k * (4.0 * k + m))),
              term("C/(k*(k+M))**2", c, m, k -> x / Math.pow((double) k * (k + m), 2)),
              term("(-1)**k*C/(3*k+M)", c, m, k -> Math.pow(-1, k) * x / (3 * k + m)))) {
        double limit = 2 * partialSum(term, 100_000) - partialSum(term, 50_000);
        assertNear(limit, "sum(" + term.text() + ",k,1,inf)", 0);
      }
    }
  }

  @Test
  void productsAgreeWithTheirFactors() {
    for (int round = 0; round < ROUNDS; round++) {
      Constant c = constant();
      int m = 1 + random.nextInt(3);
      int n = 9 + random.nextInt(4);
      double x = c.value();
      for (Term term :
          List.of(
              term("C*(2*k+M)/(k+M)", c, m, k -> x * (2 * k + m) / (k + m)),
              term("(k+C+M)/(k+C)", c, m, k -> (k + x + m) / (k + x)),
              term("(3*k+M)/(2*k)", c, m, k -> (3.0 * k + m) / (2 * k)))) {
        double product =
            IntStream.rangeClosed(1, n).mapToDouble(term.at()).reduce(1, (a, b) -> a * b);
        assertNear(product, "prod(" + term.text() + ",k,1,n)", n);
      }
    }
  }

  private Constant constant() {
    int square = List.of(2, 3, 5).get(random.nextInt(3));
    int whole = random.nextInt(3);
    String text = "((sqrt(" + square + ")+" + whole + ")/2)";
    return new Constant(text, (Math.sqrt(square) + whole) / 2);
  }

  private static Term term(String pattern, Constant c, int m, IntToDoubleFunction at) {
    return new Term(pattern.replace("C", c.text()).replace("M", Integer.toString(m)), at);
  }

  private static double partialSum(Term term, int last) {
    return IntStream.rangeClosed(1, last).mapToDouble(term.at()).sum();
  }

  private static double factorial(int n) {
    return IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  private static double choose(int n, int k) {
    return factorial(n) / (factorial(k) * factorial(n - k));
  }

  private void assertNear(double expected, String series, int n) {
    String closed = workspace.type(series);
    assertFalse(closed.contains("<") || closed.contains("CAN'T"), series + " gives " + closed);
    String value = workspace.type("approx(((" + closed + ") where n=" + n + "),12)");
    assertEquals(expected, decimal(value), 1e-7 * (1 + Math.abs(expected)), series);
  }

  private static double decimal(String reply) {
    return Double.parseDouble(reply.replace("*10**", "E").replace("/10**", "E-"));
  }
}
