package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;
import sp1.tests.support.Workspace;

class LimitsTest {
  private final Workspace workspace = new Workspace("a=1");

  @Test
  void realUseIsWellWithinTheLimits() {
    assertEquals(
        "1001", workspace.type("length(" + "(1+x*".repeat(1000) + "1" + ")".repeat(1000) + ")"));
    assertEquals("50000*X", workspace.type("x" + "+x".repeat(49_999)));
    assertEquals("200010000", workspace.type("f(n)=n+f(n-1) if n > 0 else 0; f(20000)"));
    assertEquals("7", workspace.type("(10**1000000+7)-10**1000000"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          9**9**9                                     => AN INTEGER MAY HAVE AT MOST 2000000 DIGITS
          fact(10**9)                                 => FACT GOES UP TO 300000
          (x+y)**5000                                 => A SUM IS EXPANDED TO AT MOST THE POWER 4000
          (u+v+w+x+y+z)**1000                         => A POLYNOMIAL MAY HAVE AT MOST 1000000 TERMS
          x**10**20                                   => AN EXPONENT MAY BE AT MOST 1000000000
          sum<i=1;10**9>f(i)                          => A SUM OR PRODUCT MAY HAVE AT MOST 10000000 TERMS
          p='q'; q='p'; p                             => RULES NEST MORE THAN 30000 DEEP
          f(n)=1 if f(n) > 0; f(1)                    => RULES NEST MORE THAN 30000 DEEP
          f(n)='f(n*(x+y+z))'; f(1)                   => THE ARGUMENTS OF NESTED RULES HAVE OVER 1000000 TERMS
          f(x)**2='f(x+1)**2+f(x+2)**2'; f(y)**2      => THE PATTERN RULES ARE STILL AT WORK
          length((2**6000000+i for i in (1,...,5000))) => OUT OF MEMORY
          """)
  void pastALimitTheWorkspaceGoesOn(String line, String limit) {
    String reply = workspace.type(line);
    assertTrue(reply.startsWith("CAN'T DO: " + limit), reply);
    assertEquals("2", workspace.type("a+1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "x**", "f(", "(¬"})
  void absurdNestingIsRefused(String opening) {
    assertEquals(
        "CAN'T DO: AN EXPRESSION MAY NEST AT MOST 4000 DEEP",
        workspace.type(opening.repeat(20_000) + "x"));
  }

  @Test
  void theTimeLimitBoundsEachCommand() {
    assertEquals(
        List.of("CAN'T DO: THE TIME LIMIT IS 0.5 SECONDS", "2"),
        Run.typing("1.1 go 1\nprocedure(1); 1+1\n", "run", "-", "--time-limit", "0.5").replies());
  }

  @Test
  void aDecimalIsNeverALineOfAProcedure() {
    assertEquals(
        "3*X/2 ; 5/2 ; 1/2 ; THERE ARE NO BLOCKS",
        Stream.of("1.5*x", "1.5 + 1", "0.5", ")list")
            .map(workspace::type)
            .collect(Collectors.joining(" ; ")));
  }
}
