package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** Polynomials with many modular factors are factored. */
class HardFactoringTest {
  private final Workspace workspace = new Workspace();

  private void assertFactors(int count, String polynomial) {
    assertEquals(String.valueOf(count), workspace.type("length(factor(" + polynomial + "))"));
    workspace.assertSame(polynomial, workspace.type("factor(" + polynomial + ")"));
  }

  @Test
  void eachDivisorOfTheOrderGivesOneFactor() {
    assertFactors(25, "(x**360-1)*(x+2)");
    assertFactors(16, "(x+1)**120-1");
  }

  /** Sixty has twelve divisors, and the last factor is irreducible by Eisenstein's criterion. */
  @Property(tries = 5, seed = "1971")
  void shiftedFactorsMultiplyBackAndAreAllFound(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    assertFactors(
        13, "((x+" + random.between(2, 5) + ")**60-1)*(3*x**" + random.between(2, 9) + "+2)");
  }

  /** The minimal polynomial of a sum of five roots has 16 factors or more modulo every prime. */
  @Test
  void swinnertonDyersPolynomialIsIrreducible() {
    workspace.type("p=x");
    for (int prime : new int[] {2, 3, 5, 7, 11}) {
      String root = "sqrt(" + prime + ")";
      workspace.type("p=(p where x=x+" + root + ")*(p where x=x-" + root + ")");
    }
    assertEquals("17", workspace.type("length(p)"));
    assertFactors(2, "p*(x+1)");
  }

  /** Rings throws on one of the polynomials that this equation leads to. */
  @Test
  void anUnluckyPolynomialIsTriedAgain() {
    String reply = workspace.type("solve(arcsin(x**2)+arcsin(1/x)=pi/4,x)");
    assertTrue(reply.startsWith("CAN'T DO: SOLVE HAS NO FORMULA FOR THE ROOTS"), reply);
  }
}
