package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** The fast path through integers gives what the plain evaluator does. */
class IntegerArithmeticTest {
  private static final String[] RULES = {
    "r(a,b)=a-b*(a//b)",
    "u(a)=a**2-3",
    "v(a)=1; v(a)=-a, a > 3",
    "w(a)=0; w(a+1)=2*a, a in (1,3,...,9)",
    "twice(a)=u(u(a))",
    "c=7"
  };

  private static String integer(Expressions random, int depth) {
    if (depth == 0) {
      return random.oneOf("k", "k", "c", "2", "(-5)", "k", "3", "4611686018427387904", "(1/2)");
    }
    String shape =
        random.oneOf(
            "(%s+%s)",
            "(%s-%s)",
            "(%s*%s)",
            "(%s**2-%s)",
            "(%s//3+%s)",
            "(%s//(-4)+%s)",
            "r(%s,5)*%s",
            "u(%s)-%s",
            "v(%s)*%s",
            "w(%s)+%s",
            "twice(%s)+%s",
            "(%s if k <= 6 else %s)",
            "(%s if k=20 else 30//(k+4)+%s)",
            "(%s if k > 2 & ¬(k=5) else %s)");
    return shape.formatted(
        integer(random, depth - 1), integer(random, random.between(0, depth - 1)));
  }

  private static String writtenOut(String term, String separator) {
    return IntStream.rangeClosed(-3, 14)
        .mapToObj(k -> "(" + term.replace("k", "(" + k + ")") + ")")
        .collect(Collectors.joining(separator, "(", ")"));
  }

  @Property(tries = 120, seed = "1971")
  void sumsVectorsAndProceduresAgreeWithTheirTermsWrittenOut(@ForAll long seed) {
    String term = integer(new Expressions(seed), 1 + Math.floorMod(seed, 3));
    Workspace workspace = new Workspace(RULES);
    Workspace plain = new Workspace(RULES);
    plain.type(")lisp");
    plain.type("(each (name '(:integer :term :rule :step)) (remprop name 'fast-path))");
    plain.type(")back");
    String total = plain.type("(0+" + writtenOut(term, "+") + ")");
    workspace.assertSame(total, "sum<k=-3;14>(" + term + ")");
    assertEquals(
        plain.type(writtenOut(term, ",")),
        workspace.type("((" + term + ") for k in (-3,-2,...,14))"));
    workspace.type("1.1 s=0; k=-3");
    workspace.type("1.2 s=s+(" + term + "); k=k+1");
    workspace.type("1.3 go 2 if k <= n");
    workspace.type("1.4 return s");
    workspace.type("f(n)=procedure(1), (s,k) local");
    workspace.assertSame(total, "f(14)");
  }

  @Test
  void aRuleThatChangesIsSeenByTheNextSum() {
    Workspace workspace = new Workspace("u(a)=a*c", "c=2");
    workspace.assertSame("20", "sum<k=1;4>u(k)");
    workspace.type("u(2)=y");
    workspace.assertSame("16+y", "sum<k=1;4>u(k)");
    workspace.type("c=3");
    workspace.assertSame("24+y", "sum<k=1;4>u(k)");
  }

  @Test
  void aDivisionByZeroIsRefusedOnEitherWay() {
    Workspace workspace = new Workspace();
    assertEquals(workspace.type("6//0"), workspace.type("sum<k=-1;1>(6//k)"));
    assertEquals(workspace.type("6//0"), workspace.type("sum<k=-9;9>(6//k)"));
  }

  @Test
  void aBranchThatIsNotTakenIsNotWorkedOut() {
    Workspace workspace = new Workspace();
    workspace.assertSame("210", "sum<k=1;20>(k if k > 0 else 7**(10**9))");
    workspace.assertSame("45", "sum<k=-9;9>((k if k > 0 else 7**(10**9)) if k > 0 else 0)");
    workspace.assertSame("0", "sum<k=-9;9>(0 if k=0 else 60//k)");
  }

  @Test
  void aLongVectorKeepsTheIndicesOfItsRange() {
    Workspace workspace = new Workspace("j in (0,2,...,40)", "v=(j:j**2-j)");
    assertEquals("0 ; 30 ; 1560", workspace.type("(0+(v)<0>); (0+(v)<6>); (0+(v)<40>)"));
    workspace.type("j in (5,6,...,24); v=(j:2**(3*j))");
    workspace.assertSame("2**15+2**72", "(v)<5>+(v)<24>");
  }
}
