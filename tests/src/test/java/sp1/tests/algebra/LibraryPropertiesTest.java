package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** Each result of the library is put through its inverse. */
class LibraryPropertiesTest {
  private final Workspace workspace = new Workspace();

  private static String small(Expressions random) {
    return "(" + random.oneOf("1", "2", "3", "-1", "-2", "1/2", "a") + ")";
  }

  private static String wave(Expressions random, String t) {
    return String.format(
        "%s*%s**%d*e**(%d*%s)*%s(%d*%s)",
        small(random),
        t,
        random.between(0, 2),
        random.between(-2, 2),
        t,
        random.oneOf("sin", "cos", "sinh", "cosh"),
        random.between(1, 3),
        t);
  }

  private static String matrix(Expressions random, int size) {
    Supplier<String> entry =
        () -> random.oneOf("0", "0", "1", "-2", "a", "x", "1/2", "sqrt(2)", "x+b", "1/x");
    Supplier<String> row =
        () -> Stream.generate(entry).limit(size).collect(Collectors.joining(",", "(", ")"));
    return Stream.generate(row).limit(size).collect(Collectors.joining(",", "(", ")"));
  }

  @Property(tries = 40, seed = "1967")
  void rationalIntegralsDifferentiateBack(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String u =
        String.format(
            "%s/((x+%s)**%d*(x**2+%s*x+%s)**%d)",
            random.polynomial(3, 5, "x"),
            small(random),
            random.between(0, 3),
            small(random),
            small(random),
            random.between(1, 2));
    String integral = workspace.type("integrate(" + u + ",x)");
    assertFalse(integral.contains("INT<"), u);
    workspace.assertSame(u, "diff(" + integral + ",x)");
    workspace.assertSame(u, workspace.type("partfrac(" + u + ",x)"));
  }

  @Property(tries = 40, seed = "1967")
  void factorsMultiplyBackAndGcdsDivide(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    for (String name : List.of("p", "q", "r")) {
      workspace.type(name + "=z+" + random.polynomial(3, 2, "x", "y"));
    }
    workspace.assertSame("x**2*p*q**2", workspace.type("factor(x**2*p*q**2)"));
    assertEquals(
        "1", workspace.type("den(gcd(p*q,p*r)/p)*den(p*q/gcd(p*q,p*r))*den(p*r/gcd(p*q,p*r))"));
    String n = String.valueOf(Math.abs(seed % 1_000_000_000_000L));
    workspace.assertSame(n, workspace.type("factor(" + n + ")"));
  }

  @Property(tries = 30, seed = "1967")
  void transformsComeBack(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String f = wave(random, "t") + "+" + wave(random, "t");
    assertEquals(
        "0", workspace.type("trigsimp(invlaplace(laplace(" + f + ",t,s),s,t)-(" + f + "))"), f);
  }

  @Property(tries = 20, seed = "1967")
  void differentialEquationsAreSatisfied(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String zero =
        String.format(
            "df<x,x>y+(%d)*df<x>y+(%d)*y-%s",
            random.between(-2, 2), random.between(-2, 2), wave(random, "x").replace("a", "5"));
    workspace.type("q=ldesolve(" + zero + ",y,x,(1,2))");
    assertEquals(
        "0 ; 1 ; 2",
        workspace.type("trigsimp(" + zero + "), q; u=y, q; u, x=0; diff(u,x), x=0"),
        zero);
  }

  @Property(tries = 40, seed = "1967")
  void inversesMultiplyBackAndSolutionsSatisfy(@ForAll long seed) {
    workspace.type("m=" + matrix(new Expressions(seed), 3));
    if (workspace.type("det(m)").equals("0")) {
      assertEquals("1 ; CAN'T DO: THE MATRIX IS SINGULAR", workspace.type("(rank(m) < 3); 1/m"));
    } else {
      assertEquals("((1,0,0),(0,1,0),(0,0,1)) ; 1", workspace.type("m*(1/m); det(m)*det(1/m)"));
      assertEquals(
          "(1,C,3)", workspace.type("q=solve(m*(u,v,w)=(1,c,3),(u,v,w)); m*(u,v,w) where q"));
    }
  }

  @Property(tries = 30, seed = "1967")
  void seriesAgreeWithTaylorsFormula(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String[] functions = {
      "sin(%s)",
      "tan(%s)",
      "log(1+%s)",
      "arctan(%s)",
      "(sqrt(1+%s)-1)",
      "(e**(%s)-1)",
      "arsinh(%s)",
      "(%s/(2+x))"
    };
    String u =
        random.oneOf(functions).formatted(random.oneOf(functions).formatted(small(random) + "*x"));
    workspace.assertSame(
        "sum<n=0;3>x**n*(diff(" + u + ",x,n) where x=0)/fact(n)", "taylor(" + u + ",x,3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp", "ln", "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan",
        "arccot", "arcsec", "arccsc", "sinh", "cosh", "tanh", "coth", "sech", "csch", "arsinh",
        "arcosh", "artanh", "arcoth", "arsech", "arcsch"
      })
  void aDerivativeIsTheLimitOfADifferenceQuotient(String name) {
    int compared = 0;
    for (String x : List.of("(2/5)", "(7/4)", "(-2/5)", "(-7/4)")) {
      String slope =
          workspace.type(
              String.format("approx((%s(%s+1/10**12)-%s(%s))*10**12,7)", name, x, name, x));
      if (!workspace.type("approx(" + name + x + ")").contains("(-1)**")) {
        assertEquals(slope, workspace.type("approx(diff(" + name + "(x),x),7), x=" + x));
        compared++;
      }
    }
    assertTrue(compared > 0);
  }
}
