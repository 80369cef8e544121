package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sp1.scratchpad.Scratchpad;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

class AlgebraPropertiesTest {
  private final Workspace workspace = new Workspace();

  @Property(tries = 60, seed = "1971")
  void quotientsFormAField(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    for (String name : List.of("p", "q", "r")) {
      workspace.type(name + "=" + random.quotient("x", "y", "a", "f(x)"));
    }
    assertEquals(workspace.type("p+q"), workspace.type("q+p"));
    assertEquals(workspace.type("p*q"), workspace.type("q*p"));
    assertEquals(workspace.type("(p+q)+r"), workspace.type("p+(q+r)"));
    assertEquals(workspace.type("(p*q)*r"), workspace.type("p*(q*r)"));
    assertEquals(workspace.type("p*(q+r)"), workspace.type("p*q+p*r"));
    assertEquals(workspace.type("p"), workspace.type("p*(q+z)/(z+q)"));
    assertEquals("0", workspace.type("p+(-p)"));
  }

  @Property(tries = 60, seed = "1971")
  void substitutionCommutesWithArithmetic(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String e = random.quotient("x", "y") + "**2-" + random.quotient("x", "y");
    workspace.type("p=" + e);
    assertEquals(workspace.type(e.replace("x", "(5/3)")), workspace.type("p, x=5/3"));
  }

  @Property(tries = 300, seed = "1971")
  void linearOutputReadsBack(@ForAll long seed) {
    String e = new Expressions(seed).scalar(3);
    String printed = workspace.type(e);
    workspace.assertSame(e, printed);
  }

  @Property(tries = 100, seed = "1971")
  void flagsChangeTheShapeAndNeverTheValue(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String e =
        random.scalar(2)
            + "*"
            + random.quotient("x", "y")
            + "+"
            + random.quotient("x", "a")
            + "**2";
    String flags =
        random.oneOf("exp=0", "xps=1", "mcd=0", "gcd=0", "evmode=1", "evmode=(2,4,8)")
            + ", "
            + random.oneOf(
                "allfac=1", "div=1", "factors=x, rat=1", "order=(y,a)", "exp=0", "mcd=0");
    workspace.assertSame(e, workspace.type(e + ", " + flags));
  }

  @Property(tries = 40, seed = "1971")
  void repliesFitAnyWidth(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    int width = random.between(8, 60);
    List<String> rows =
        new Scratchpad(width).type(random.scalar(3) + "+" + random.quotient("x", "y") + "**2");
    assertEquals(List.of(), rows.stream().filter(row -> row.length() > width).toList());
  }
}
