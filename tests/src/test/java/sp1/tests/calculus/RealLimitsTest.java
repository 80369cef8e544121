package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Limits and series of random functions, against their values near the point. */
class RealLimitsTest {
  /** A function of the letter U, as it is typed and as Java computes it. */
  private record Function(String text, DoubleUnaryOperator value) {
    String of(String argument) {
      return "(" + text.replace("U", "(" + argument + ")") + ")";
    }

    double at(double u) {
      return value.applyAsDouble(u);
    }

    Function after(Function inner) {
      return new Function(of(inner.text), u -> at(inner.at(u)));
    }
  }

  /** Each is U + O(U**2). */
  private static final List<Function> TANGENT =
      List.of(
          new Function("sin(U)", Math::sin),
          new Function("tan(U)", Math::tan),
          new Function("arctan(U)", Math::atan),
          new Function("arcsin(U)", Math::asin),
          new Function("sinh(U)", Math::sinh),
          new Function("tanh(U)", Math::tanh),
          new Function("log(1+U)", Math::log1p),
          new Function("e**U-1", Math::expm1),
          new Function("sqrt(1+2*U)-1", u -> 2 * u / (Math.sqrt(1 + 2 * u) + 1)),
          new Function("U/(1+sqrt(2)*U)", u -> u / (1 + Math.sqrt(2) * u)),
          new Function("U+U*absval(U)", u -> u + u * Math.abs(u)));

  /** Each is positive, and tends to 0 where its text says. */
  private static final List<List<String>> SMALL =
      List.of(
          List.of("x", "0,1"),
          List.of("sqrt(2-x)", "2,-1"),
          List.of("1/x", "inf"),
          List.of("e**x", "-inf"),
          List.of("1/log(x)", "inf"),
          List.of("e**(-1/x**2)", "0"),
          List.of("x*e**(-e**x)", "inf"),
          List.of("sqrt(x**2+1)-x", "inf"),
          List.of("1/fact(x)", "inf"));

  private final Workspace workspace = new Workspace();
  private final Random random = new Random(1971);

  @Test
  void differencesOfNearlyEqualFunctions() {
    for (int trial = 0; trial < 30; trial++) {
      Function f = pick(TANGENT).after(pick(TANGENT));
      Function g = pick(TANGENT);
      assertLimit(
          new Function(
              "(" + f.of("U") + "-" + g.of("U") + ")/U**2", u -> (f.at(u) - g.at(u)) / (u * u)));
    }
  }

  @Test
  void powersOfBasesNearOne() {
    for (int trial = 0; trial < 20; trial++) {
      Function f = pick(TANGENT);
      Function g = pick(TANGENT);
      int k = random.nextInt(5) - 2;
      assertLimit(
          new Function(
              "(1+(" + k + ")*" + f.of("U") + ")**(1/" + g.of("U") + ")",
              u -> Math.exp(Math.log1p(k * f.at(u)) / g.at(u))));
    }
  }

  @Test
  void seriesWithRootsAndLogarithmsAboutAPoint() {
    List<Function> singular =
        List.of(
            new Function("sqrt(U)", Math::sqrt),
            new Function("log(U)", Math::log),
            new Function("U**(1/3)", Math::cbrt));
    for (int trial = 0; trial < 15; trial++) {
      Function f = pick(singular).after(pick(TANGENT.subList(0, 10)));
      String series = "taylor(" + f.of("x-2") + ",x,3,2)";
      workspace.type("s=" + series);
      assertEquals(f.at(0.01), number("(s where x=201/100)"), 1e-6, series);
    }
  }

  private void assertLimit(Function f) {
    List<String> small = pick(SMALL);
    String limit = "limit(" + f.of(small.get(0)) + ",x," + small.get(1) + ")";
    assertEquals(f.at(1e-6), number(limit), 1e-3, limit);
  }

  private double number(String expression) {
    String reply = workspace.type("(10**9*approx(" + expression + ",14))//1");
    assertEquals("", reply.replaceAll("^-?\\d+$", ""), expression);
    return Double.parseDouble(reply) / 1e9;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
