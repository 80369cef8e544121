package sp1.tests.laws;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.tests.support.Expressions;
import sp1.tests.support.Run;
import sp1.tests.support.Workspace;

/** A derivative obeys the user's rules, and a line that does less than it seems to says so. */
class DerivativeRulesTest {
  /** The chain rule over the rules for two names, before they have values and after. */
  @Property(tries = 60, seed = "1971")
  void aTotalDerivativeIsTheChainRuleOverTheRules(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String u = random.oneOf("u", "q<1>", "q<;2>", "q<1,2>");
    String v = random.oneOf("v", "q<2>", "p<1>", "p<0;0>");
    String rateOfU = random.polynomial(2, 2, u, v, "t");
    String rateOfV = random.polynomial(2, 2, u, v);
    String e =
        random
            .oneOf("%s", "sin(%s)", "1/(t**2+9+(%s)**2)", "cosh(%s)*" + v, "f(%s)")
            .formatted(random.polynomial(3, 2, u, v, "t"));
    Workspace workspace = new Workspace();
    workspace.type(
        "r=diff(%s,t)+diff(%1$s,%s)*(%s)+diff(%1$s,%s)*(%s)".formatted(e, u, rateOfU, v, rateOfV));
    workspace.type("df<t>%s=%s; df<t>%s=%s".formatted(u, rateOfU, v, rateOfV));
    workspace.assertSame("r", "df<t>(" + e + ")");
    workspace.type("%s=%d; %s=%d".formatted(u, random.between(-2, 2), v, random.between(-2, 2)));
    workspace.assertSame("r", "df<t>(" + e + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "df<t>q<1>|guess that q<1> is constant",
        "df<x>z/z|the whole quotient",
        "n integer; n>0|replaces the earlier one, n integer",
        "df<t>x=v; diff(x**2,t)|diff holds x fixed",
        "p=2; g(p)=p+1|p has a value, so it is no parameter",
        "g(f)=f(1)|cannot stand for a function",
        "(x*y where x=1,y=2)|where (x=1,y=2)",
        "f(x)=|none is removed"
      })
  void aLineThatDoesLessThanItSeemsDrawsANotice(String line, String notice) {
    String notices = Run.typing(line + "\n").err();
    assertTrue(notices.contains(notice), notices);
  }
}
