package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** The package of truncated power series, against the library's independent {@code taylor}. */
class TpsTest {
  private static final int ORDER = 3;

  /** Each has a series and is 0 at the origin, if the same is true of U and V. */
  private static final String[] SHAPES = {
    "U+V",
    "U-2*V",
    "U*(a+V)",
    "U/(2+V)",
    "(1+U)**3-1",
    "e**U-1",
    "sin(U)",
    "cos(U)-1",
    "tan(U)",
    "log(1+U)",
    "sqrt(4+U)-2",
    "(1+U)**(1+V)-1",
    "arctan(U)",
    "sinh(U)",
    "cosh(U)-1",
    "U*V/sin(x)"
  };

  private final Workspace workspace = new Workspace(")language 1974", ")use tps");

  private static String vanishing(Expressions random, int depth) {
    if (depth == 0) {
      return random.oneOf("x", "(2*x)", "(-x/3)", "(x+x**2)");
    }
    String first = vanishing(random, depth - 1);
    String second = vanishing(random, random.between(0, depth - 1));
    return "(" + random.oneOf(SHAPES).replace("U", first).replace("V", second) + ")";
  }

  @Property(tries = 40, seed = "1974")
  void seriesAgreeWithTaylor(@ForAll long seed) {
    String u = vanishing(new Expressions(seed), 2) + "/x";
    workspace.type("tpsvar=x; tpsord=" + ORDER + "; s=%tps(" + u + ")");
    workspace.assertSame("taylor(" + u + ",x," + ORDER + ")", "sum<k=0;" + ORDER + ">(s.k*x**k)");
  }

  @Test
  void valuesOfOrdinaryNamesDoNotDisturbIt() {
    Workspace used = new Workspace(")language 1974", "x=2; n>9; a=5; i=7; u integer", ")use tps");
    used.type("k=1; j=4; c=8; tpsvar=z; tpsord=4");
    assertEquals("1/120", used.type("tps(sin(z)/z).4"));
  }
}
