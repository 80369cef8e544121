package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** Each shortcut that large work takes gives what the plain way does. */
class FastPathsTest {
  private final Workspace workspace = new Workspace();

  private String dense(Expressions random, int degree) {
    return String.format(
        "((x+%d*y+%d*z+t+%d)**%d+%s)",
        random.between(-3, 3),
        random.between(1, 3),
        random.between(-3, 3),
        degree,
        random.polynomial(2, 2, "y", "z", "t"));
  }

  /** q and q+1 are coprime, so the gcd is p. */
  @Property(tries = 25, seed = "1971")
  void modularGcdsAreGreatest(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    workspace.type(
        "p="
            + dense(random, 4)
            + "*"
            + random.oneOf("1", "(2*z+3)", "(x*y+t)", "(t**2+1)")
            + "; q="
            + dense(random, 5)
            + "*"
            + random.oneOf("1", "y", "(x*t-1)"));
    assertEquals("1 ; 1", workspace.type("gcd(p*q,p*(q+1))/p; gcd(p*q,p*q+1)"));
  }

  @Property(tries = 12, seed = "1971")
  void liftedFactorsMultiplyBackAndAreAllFound(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String[] factors = {
      dense(random, 3) + "+y+5", "2*" + dense(random, 4) + "+z+1", dense(random, 2) + "+t+3"
    };
    workspace.type("p=(" + String.join(")*(", factors) + ")");
    workspace.assertSame("p", workspace.type("factor(p)"));
    workspace.assertSame(
        "length(factor(" + String.join("))+length(factor(", factors) + "))", "length(factor(p))");
  }

  @Property(tries = 30, seed = "1971")
  void binomialsHaveTheFactorsThatTheGeneralMethodFinds(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    int n = random.between(1, 30);
    String binomial =
        String.format(
            "x**%d+(%d)*y**%d",
            n * random.between(1, 2), 2 * random.between(0, 1) - 1, n * random.between(0, 3));
    assertEquals(
        workspace.type("factor((" + binomial + ")/(z+2))"),
        workspace.type("factor((" + binomial + ")*(z**99+3)/(z+2))").replace("*(Z**99 + 3)", ""));
  }

  @Test
  void aDifferenceOfPowersHasAFactorForEachDivisorOfItsDegree() {
    workspace.assertSame("24", "length(factor(x**360-1))");
    workspace.assertSame("x**360-1", workspace.type("factor(x**360-1)"));
  }

  @Test
  void aLoopGoesOnWhenItsIntegersBecomeSomethingElse() {
    Stream.of(
            "1.1 s=0; i=0",
            "1.2 i=i+1",
            "1.3 s=s+i**2-i//2",
            "1.4 s=s+x/2 if i=50",
            "1.5 go 2 if i < n & i >= 0",
            "1.6 return s",
            "f(n)=procedure(1), (s,i) local")
        .forEach(workspace::type);
    workspace.assertSame("x/2+100*101*201/6-2500", "f(100)");
  }

  @Test
  void aTableOfRulesKeepsTheOrderOfTheRest() {
    workspace.type("f(1)=10; f(2)=20; f(n)=0, n > 1; f(3)=30; f(1)=11; f(4)=40; f(4)=");
    assertEquals(
        "11 ; 0 ; 30 ; 0 ; F(0) ; F(K)", workspace.type("f(1); f(2); f(3); f(4); f(0); f(k)"));
  }

  @Property(tries = 40, seed = "1971")
  void binomialCoefficientsAreProductsOfFractions(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    int k = random.between(0, 60);
    int rest = random.between(0, 1200);
    workspace.assertSame(
        String.format("prod<i=1;%d>((%d+i)/i)", k, rest),
        String.format("binomial(%d,%d)", k + rest, k));
  }

  /** Fractions that multiply an unknown are added and multiplied as polynomials. */
  @Property(tries = 40, seed = "1971")
  void sumsAndProductsOfFractionsAgreeWithThoseOfPolynomials(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String term =
        String.format(
            "((%d)**k+k)/(%d**k+%d*k)",
            random.between(-9, 9), random.between(1, 9), random.between(0, 9));
    workspace.assertSame("(sum<k=1;25>(x*" + term + "))/x", "sum<k=1;25>(" + term + ")");
    workspace.assertSame("(prod<k=1;25>(x*" + term + "))/x**25", "prod<k=1;25>(" + term + ")");
  }

  /** The coefficients lie on both sides of the largest that a word holds. */
  @Property(tries = 40, seed = "1971")
  void aProductIsDividedExactlyWhateverTheSizeOfItsCoefficients(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    workspace.type("p=" + dense(random, 3) + "*(2**" + random.between(0, 66) + "*x-y+1)");
    workspace.type("q=" + dense(random, 3) + "*(x-2**" + random.between(0, 66) + "*z+1)");
    workspace.type("both=p*q");
    workspace.assertSame("q", "both/p");
    workspace.assertSame("1", "gcd(both+1,p)");
  }

  /** The common factor lacks some kernels, and its leading coefficient may be one. */
  @Property(tries = 60, seed = "1971")
  void smallGcdsAreGreatestWhicheverKernelsTheyHave(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String kernel = random.oneOf("x", "y", "z", "sin(x)");
    workspace.type(
        "p="
            + kernel
            + "**3*"
            + random.oneOf("1", "t", "(t+2)")
            + "+"
            + random.polynomial(3, 2, kernel, random.oneOf("t", "y")));
    workspace.type("q=w*x**2+" + random.polynomial(4, 3, "x", "y", "z", "t"));
    workspace.assertSame("p**2", "gcd(p*q,p*(q+1))**2");
    workspace.assertSame("p**2", "gcd(p,p*q)**2");
    workspace.assertSame("q/(q+1)", "(p*q)/(p*q+p)");
  }

  @Test
  void aRememberedDerivativeOrRangeFollowsTheRules() {
    Workspace workspace = new Workspace("d(n)='n*diff(h(x)**2,x)'", "total(n)='sum<j>(n*j)'");
    workspace.type("df<x>h(x)=x; j in (1,2,3)");
    workspace.assertSame("2*x*h(x)+6", "d(1)+total(1)");
    workspace.type("df<x>h(x)=1; j in (1,2,3,4)");
    workspace.assertSame("4*h(x)+20", "d(2)+total(2)");
  }
}
