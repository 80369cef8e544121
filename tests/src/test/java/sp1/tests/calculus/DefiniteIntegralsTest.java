package sp1.tests.calculus;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Seeded definite integrals, compared with Gauss's rule on integrands written again in Java. */
class DefiniteIntegralsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = 4;
  private static final int PANELS = 4000;
  private static final List<Constant> CONSTANTS =
      List.of(
          new Constant("1", 1),
          new Constant("2", 2),
          new Constant("(3/2)", 1.5),
          new Constant("(1/3)", 1.0 / 3),
          new Constant("sqrt(2)", sqrt(2)),
          new Constant("sqrt(3)", sqrt(3)),
          new Constant("(sqrt(5)/2)", sqrt(5) / 2),
          new Constant("(1+sqrt(2))", 1 + sqrt(2)));

  private final Workspace workspace = new Workspace();

  private record Constant(String text, double value) {}

  /** The text is the integrand and its limits, in P and Q. The ends include the breaks. */
  private record Problem(String text, DoubleUnaryOperator integrand, double... ends) {}

  private static List<Problem> realProblems(double p, double q) {
    return List.of(
        new Problem("1/(x**2+P),x,-inf,inf", x -> 1 / (x * x + p), -INF, 0, INF),
        new Problem("1/(x**2+P)**2,x,0,inf", x -> pow(x * x + p, -2), 0, INF),
        new Problem("1/((x+P)*(x**2+Q)),x,0,inf", x -> 1 / ((x + p) * (x * x + q)), 0, INF),
        new Problem("x/(x-P)**3,x,-inf,0", x -> x / pow(x - p, 3), -INF, 0),
        new Problem("x**2*e**(-P*x),x,Q,inf", x -> x * x * exp(-p * x), q, INF),
        new Problem("e**(-P*x)*cos(Q*x),x,0,inf", x -> exp(-p * x) * cos(q * x), 0, INF),
        new Problem("e**x/sqrt(P+1-e**x),x,-inf,0", x -> exp(x) / sqrt(p + 1 - exp(x)), -INF, 0),
        new Problem("e**(P*x)/sqrt(1-e**(P*x)),x,-inf,0", x -> rise(p * x), -INF, 0),
        new Problem("1/(e**(P*x)+Q),x,0,inf", x -> 1 / (exp(p * x) + q), 0, INF),
        new Problem("1/sqrt(P**2-x**2),x,0,P", x -> 1 / sqrt((p - x) * (p + x)), 0, p),
        new Problem("1/(sqrt(x)*(x+P)),x,0,inf", x -> 1 / (sqrt(x) * (x + p)), 0, INF),
        new Problem("P*(x**2+2)**(-3/2),x,-inf,Q", x -> p * pow(x * x + 2, -1.5), -INF, q),
        new Problem("x*log(P*x),x,0,Q", x -> x * log(p * x), 0, q),
        new Problem("1/(1+P+cos(x)),x,-1,7", x -> 1 / (1 + p + cos(x)), -1, 7),
        new Problem("1/(P+sin(x)**2),x,0,2*pi", x -> 1 / (p + pow(sin(x), 2)), 0, 2 * PI),
        new Problem("absval(x-P)*e**-x,x,0,inf", x -> abs(x - p) * exp(-x), 0, p, INF));
  }

  private static double rise(double x) {
    return exp(x) / sqrt(-Math.expm1(x));
  }

  private static List<Problem> piecewiseProblems(double p, double q) {
    return List.of(
        new Problem(
            "(e**-x if x>P else e**x),x,-inf,inf", x -> x > p ? exp(-x) : exp(x), -INF, p, INF),
        new Problem(
            "x*(1 if x>-P & x < Q else 3),x,-3,4", x -> x > -p && x < q ? x : 3 * x, -3, -p, q, 4),
        new Problem(
            "(1/x**2 if x>P or x < -Q else (x if x>0 else 2)),x,-inf,inf",
            x -> x > p || x < -q ? 1 / (x * x) : x > 0 ? x : 2,
            -INF,
            -q,
            0,
            p,
            INF));
  }

  /** The real parts of complex integrands. */
  private static List<Problem> complexProblems(double p, double q) {
    return List.of(
        new Problem("1/(sqrt(-1)*x-P),x,-1,Q", x -> -p / (x * x + p * p), -1, q),
        new Problem("sqrt(-1)/(x+P*sqrt(-1)),x,-Q,2", x -> p / (x * x + p * p), -q, 2),
        new Problem(
            "1/(x-P*sqrt(-1))**2,x,-inf,Q", x -> (x * x - p * p) / pow(x * x + p * p, 2), -INF, q));
  }

  private interface Family {
    List<Problem> with(double p, double q);
  }

  @Test
  void realIntegralsAreRight() {
    check(DefiniteIntegralsTest::realProblems, 1971);
  }

  @Test
  void piecewiseIntegralsAreRight() {
    check(DefiniteIntegralsTest::piecewiseProblems, 1972);
  }

  @Test
  void complexIntegralsAreRight() {
    check(DefiniteIntegralsTest::complexProblems, 1973);
  }

  /** None may be wrong or refused, and all must come out but those that are named. */
  private void check(Family family, long seed, String... unsolved) {
    Random random = new Random(seed);
    List<String> left = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Constant p = CONSTANTS.get(random.nextInt(CONSTANTS.size()));
      Constant q = CONSTANTS.get(random.nextInt(CONSTANTS.size()));
      for (Problem problem : family.with(p.value(), q.value())) {
        String text = problem.text().replace("P", p.text()).replace("Q", q.text());
        String reply = workspace.type("integrate(" + text + ")");
        assertFalse(reply.contains("CAN'T") || reply.contains("DON'T"), text + ": " + reply);
        if (reply.contains("INT<")) {
          left.add(text);
        } else {
          assertEquals(gauss(problem), realPart(reply), 1e-6, text + ": " + reply);
        }
      }
    }
    assertEquals(List.of(unsolved), left);
  }

  /** The offset keeps a power of ten out of the decimal. */
  private double realPart(String value) {
    return Double.parseDouble(workspace.type("approx(1000+re(" + value + "),14)")) - 1000;
  }

  /** Gauss's two-point rule, after a change of variable that flattens the ends. */
  private static double gauss(Problem problem) {
    double[] ends = problem.ends();
    double sum = 0;
    for (int i = 1; i < ends.length; i++) {
      for (int node = 0; node < 2 * PANELS; node++) {
        double t = (node / 2 + 0.5 + (node % 2 - 0.5) / sqrt(3)) / PANELS;
        double s = t * t * (3 - 2 * t);
        sum += onUnitInterval(problem.integrand(), ends[i - 1], ends[i], s) * 6 * t * (1 - t);
      }
    }
    return sum / (2 * PANELS);
  }

  private static double onUnitInterval(DoubleUnaryOperator f, double low, double high, double s) {
    if (Double.isFinite(high - low)) {
      return f.applyAsDouble(low + (high - low) * s) * (high - low);
    }
    double distance = s / (1 - s);
    return f.applyAsDouble(high == INF ? low + distance : high - distance) / pow(1 - s, 2);
  }
}
