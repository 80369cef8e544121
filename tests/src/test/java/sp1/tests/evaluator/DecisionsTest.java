package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** A rule means the same whether or not it needs the matcher, and whether or not it is indexed. */
class DecisionsTest {
  private final Workspace workspace = new Workspace();

  @Test
  void rulesOnIntegersAgreeWithTheirDefinition() {
    workspace.type("m integer; n integer; k in (2,5,...,20)");
    workspace.type("f(m,n)=m*n-1; f(m,n)=m//3+n**2 if m > n & ¬(n=0); f(k,n)=k-n; f(m,4)=7");
    Random random = new Random(1974);
    for (int i = 0; i < 400; i++) {
      int m = random.nextInt(41) - 15;
      int n = random.nextInt(21) - 10;
      assertEquals(String.valueOf(f(m, n)), workspace.type("(0+f(" + m + "," + n + "))"));
    }
    assertEquals("F(1/2,3)", workspace.type("f(1/2,3)"));
    assertEquals("F(A,3)", workspace.type("f(a,3)"));
  }

  private static int f(int m, int n) {
    if (n == 4) {
      return 7;
    }
    if (m >= 2 && m <= 20 && m % 3 == 2) {
      return m - n;
    }
    return m > n && n != 0 ? m / 3 + n * n : m * n - 1;
  }

  @Test
  void anIndexedRuleHidesAnOlderOneAndLeavesTheRest() {
    workspace.type("g(x,y)=0; g(x,1)=x; g(x,2)=2*x; g(3,y)=y; g(x,1)=5*x");
    assertEquals("(15,2,8,0,G(4,A))", workspace.type("(g(3,1),g(3,2),g(4,2),g(4,3),g(4,a))"));
    assertEquals(4, workspace.type(")rules").split("REPLACE G", -1).length - 1);
    workspace.type("g(x,1)=");
    assertEquals("0", workspace.type("g(4,1)"));
  }
}
