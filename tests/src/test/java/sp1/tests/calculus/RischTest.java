package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Integrates random rational functions, and the derivatives of random elements of towers. */
class RischTest {
  private static final List<List<String>> TOWERS =
      List.of(
          List.of("x", "e**x"),
          List.of("x", "log(x)"),
          List.of("x", "tan(x)"),
          List.of("x", "arctan(x)"),
          List.of("x", "sin(x)", "cos(x)"),
          List.of("x", "e**(x**2)", "log(x)"),
          List.of("x", "e**(1/x)", "log(x+1)"),
          List.of("x", "log(x)", "log(log(x))"),
          List.of("x", "e**x", "e**(e**x)"),
          List.of("x", "e**x", "log(1+e**x)"),
          List.of("x", "e**(x/2)", "e**(x/3)"),
          List.of("x", "e**x", "tan(x)"),
          List.of("x", "tan(x)", "e**tan(x)"),
          List.of("x", "log(x)", "x**x"));

  private final Random random = new Random(1969);
  private final Workspace workspace = new Workspace();

  @Test
  void everyRationalFunctionHasAnIntegral() {
    for (int trial = 0; trial < 12; trial++) {
      String bottom = "(" + polynomial(3 + trial % 4) + ")**" + (1 + trial % 2);
      assertIntegrates("(" + polynomial(2) + ")/" + bottom);
    }
  }

  @Test
  void theDerivativeOfAnElementOfATowerHasAnIntegral() {
    for (int trial = 0; trial < 2 * TOWERS.size(); trial++) {
      List<String> tower = TOWERS.get(trial % TOWERS.size());
      String quotient = pick(tower) + "*" + binomial(tower) + "/" + binomial(tower);
      assertIntegrates("diff(" + quotient + "+log" + binomial(tower) + ",x)");
    }
  }

  @Test
  void onlyAProofIsCalledOne() {
    for (String u : List.of("e**(x**2)", "sin(x)/x", "1/log(x)", "x*tan(x)", "x**x")) {
      assertTrue(isProved(u), u);
    }
    for (String u : List.of("x**n*e**x", "f(x)+e**(x**2)", "sqrt(1+x**3)", "x*e**(x**2)")) {
      assertTrue(isProved("e**x/x"));
      assertFalse(isProved(u), u);
    }
  }

  @Test
  void aSumOverRootsObeysNewtonsIdentities() {
    workspace.assertSame("a**2-2*b", "rootsum(r**2,r,r**3+a*r**2+b*r+c)");
    workspace.assertSame("-b/c", "rootsum(1/r,r,r**3+a*r**2+b*r+c)");
    workspace.assertSame("x/(x**3+a*x+1)", "diff(rootsum(log(x-r),r,r**3+a*r+1),a)");
  }

  private boolean isProved(String integrand) {
    workspace.type("integrate(" + integrand + ",x)");
    return workspace.type(")why").contains("PROVED");
  }

  private void assertIntegrates(String integrand) {
    String integral = workspace.type("integrate(" + integrand + ",x)");
    assertFalse(integral.contains("INT<"), integrand);
    String difference = "diff(" + integral + ",x)-" + integrand;
    assertEquals("0", workspace.type("trigsimp(" + difference + ")"), integrand);
  }

  private String polynomial(int degree) {
    StringBuilder text = new StringBuilder("x**" + degree);
    for (int n = 0; n < degree; n++) {
      text.append("+(").append(random.nextInt(7) - 3).append(")*x**").append(n);
    }
    return text.toString();
  }

  private String binomial(List<String> tower) {
    String inner = pick(tower.subList(1, tower.size()));
    return "(" + (1 + random.nextInt(3)) + "+" + pick(tower) + "*" + inner + ")";
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}
