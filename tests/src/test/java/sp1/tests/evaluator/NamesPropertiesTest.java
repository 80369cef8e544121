package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sp1.tests.project.TranscriptsTest;
import sp1.tests.support.Run;
import sp1.tests.support.Workspace;

/** The laws of docs/names.md, on generated rules, operators and arguments whose names clash. */
class NamesPropertiesTest {
  /** Each binds the variable V in the body B, up to the limit L. */
  private static final List<String> BINDERS =
      List.of(
          "(sum<V=1;3>(B))",
          "(sum<V=1;L>(B))",
          "(prod<V=1;2>(B))",
          "(int<V=0;L>(B))",
          "integrate(B,V,0,L)",
          "laplace(B,V,s)",
          "(+/(B for V in (1,L)))",
          "(2 in (V|B > 3))");

  /** Each acts on the variable V, which is still there in the result. */
  private static final List<String> OPERATORS =
      List.of("diff(B,V)", "(df<V>(B))", "(int<V>(B))", "taylor(B,V,1)", "(B where V=2)");

  private static final String RECURRENCES =
      "c constant; p<0>=1; p<n>=x*p<n-1>+n, n in (1,2,...); w=x+1; g(0)=x; g(1)=i";

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String polynomial(Random random, List<String> atoms, int depth) {
    return depth == 0
        ? pick(random, atoms)
        : "("
            + polynomial(random, atoms, depth - 1)
            + pick(random, List.of("+", "-", "*", "*"))
            + polynomial(random, atoms, random.nextInt(depth))
            + ")";
  }

  private static String apply(String operator, String variable, String limit, String body) {
    return operator.replace("V", variable).replace("L", limit).replace("B", body);
  }

  /** An expression over the atoms, with operators on the variables nested in it. */
  private static String nested(
      Random random, List<String> atoms, List<String> variables, List<String> limits, int depth) {
    String body = polynomial(random, atoms, 1);
    if (depth == 0) {
      return body;
    }
    return apply(
        pick(random, random.nextInt(3) == 0 ? OPERATORS : BINDERS.subList(0, 7)),
        pick(random, variables),
        pick(random, limits),
        body
            + pick(random, List.of("+", "*"))
            + nested(random, atoms, variables, limits, depth - 1));
  }

  /** Either both are refused, or they have one value. */
  private static void assertAgree(Workspace workspace, String one, String other, String context) {
    String first = workspace.type("ws=" + one);
    String second = workspace.type("ws=" + other);
    if (!first.equals(second) && !(first.startsWith("CAN'T") && second.startsWith("CAN'T"))) {
      assertEquals(
          "0",
          workspace.type("(" + one + ")-(" + other + ")"),
          context + "\n" + one + " is " + first + "\n" + other + " is " + second);
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("fuzz", 1) * 6L);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void waitingIsInvisible(long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace(RECURRENCES);
    List<String> atoms =
        List.of("u", "u", "y", "x", "i", "w", "p<n>", "g(n-1)", "y**(2-n)", "2", "c");
    for (int round = 0; round < 25; round++) {
      String right =
          nested(random, atoms, List.of("x", "i", "y"), List.of("2", "n"), random.nextInt(3));
      String rules = "f(u,y,n)=" + right + "; q(u,y,n)='" + right + "'";
      assertEquals("", workspace.type("f(u,y,n)=; q(u,y,n)=; " + rules), rules);
      String arguments =
          "(%s,%s,%d)"
              .formatted(
                  polynomial(random, List.of("x", "i", "t", "3"), 1),
                  pick(random, List.of("x", "t", "2", "i+1")),
                  1 + random.nextInt(2));
      assertAgree(workspace, "f" + arguments, "q" + arguments, rules);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void waitingIsInvisibleInARecurrenceAndForMatrices(long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace("a=((1,2),(3,4)); b=((0,1),(1,1))");
    for (int round = 0; round < 6; round++) {
      String right =
          nested(random, List.of("H<n-1>", "x", "n"), List.of("x"), List.of("1", "2"), 1);
      String rules =
          "f<n>=; q<n>=; f<0>=q<0>=x; f<n>=%s, n in (1,2,...); q<n>='%s', n in (1,2,...)"
              .formatted(right.replace("H", "f"), right.replace("H", "q"));
      assertEquals("", workspace.type(rules), rules);
      assertAgree(workspace, "f<2>", "q<2>", rules);
      String product = polynomial(random, List.of("u", "v", "u**2", "(sum<k=0;2>v**k)"), 2);
      workspace.type("m(u,v)=" + product);
      assertEquals(workspace.type(product + ", u=a, v=b"), workspace.type("m(a,b)"), product);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theNameOfADummyDoesNotMatter(long seed) {
    Random random = new Random(seed);
    for (String binder : BINDERS) {
      String outer = pick(random, List.of("k=5", "k integer", "k < 0", "k in (7,8)", "k constant"));
      Workspace workspace = new Workspace("sin(n*pi)=0, n integer", outer);
      String body = polynomial(random, List.of("V", "h(V)", "absval(V)", "sin(pi*V)", "a", "2"), 2);
      String limit = binder.contains("for") ? "3" : pick(random, List.of("3", "m"));
      String inner =
          random.nextBoolean() ? body : body + "*" + apply(BINDERS.get(1), "V", "m", "h(V)");
      String one = apply(binder, "V", limit, inner);
      assertAgree(workspace, one.replace("V", "k"), one.replace("V", "j"), outer);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aNameStandsForItsValue(long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace();
    for (String operator : Stream.concat(BINDERS.stream(), OPERATORS.stream()).toList()) {
      String value = polynomial(random, List.of("x", "x", "a", "2"), 1);
      String limit = pick(random, List.of("2", "x"));
      String named =
          apply(operator, "x", limit, polynomial(random, List.of("U", "x", "3"), 1) + "*U");
      String written = named.replace("U", value);
      workspace.type("u=" + value);
      assertAgree(workspace, named.replace("U", "u"), written, value);
      assertAgree(
          workspace,
          "begin v local; v=%s; return %s end".formatted(value, named.replace("U", "v")),
          written,
          value);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDummyIsPrivateIfTheBodyNamesItAndIsOtherwiseLookedForInTheArguments(long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace();
    for (String binder : BINDERS) {
      String argument = "(x*" + polynomial(random, List.of("x", "a", "2"), 1) + ")";
      String quote = pick(random, List.of("", "'"));
      workspace.type("own(u)=" + quote + apply(binder, "x", "2", "x*u") + quote);
      workspace.type("open(u)=" + quote + apply(binder, "x", "2", "a*u") + quote);
      workspace.type("passed(u,v)=" + quote + apply(binder, "v", "2", "v*u") + quote);
      workspace.type("again(z)=" + quote + "open(x*z)" + quote);
      assertAgree(workspace, "own" + argument, apply(binder, "j", "2", "j*" + argument), binder);
      assertAgree(workspace, "open" + argument, apply(binder, "x", "2", "a*" + argument), binder);
      assertAgree(workspace, "again" + argument, "open(x*" + argument + ")", binder);
      assertAgree(
          workspace,
          "passed(" + argument + ",x)",
          apply(binder, "x", "2", "x*" + argument),
          binder);
    }
  }

  @Test
  void aPrivateDummyDrawsANotice() {
    for (String right : List.of("integrate(x*y,x,0,1)", "sum<x=1;3>x*y")) {
      assertTrue(Run.typing("f(y)=" + right + "; f(x)\n").err().contains("pass x as a parameter"));
      assertEquals("", Run.typing("f(y)=" + right + "; f(t)\n").err());
    }
  }

  @Test
  void aSplitOnAGuessDrawsANotice() {
    String sum = "sum<i=1;n>f(i), f(i)=1, i > 3";
    assertTrue(Run.typing(sum + "\n").err().contains("on the guess"));
    assertEquals("", Run.typing(sum + ", n > 9\n").err());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRuleWithNoBearingChangesNothing(long seed) throws IOException {
    Random random = new Random(seed);
    List<String> rules =
        List.of(
            "'zq*zr**2'=zd",
            "zf(zx)**2=1-zg(zx)**2",
            "(zf(zx)+zg(zx))=1",
            "zf(zx)*zy=zy",
            "sum<zi=1;zn>zf(zi)=zg(zn)",
            "int<zx>zf(zx)=zg(zx)",
            "df<zx>zf(zx)=zg(zx)");
    String rule = rules.get((int) (seed % rules.size())) + "; " + pick(random, rules);
    for (Path fixture : TranscriptsTest.fixtures().toList()) {
      String text = Files.readString(fixture);
      if (!text.contains(">>> )") && random.nextInt(2) == 0) {
        Run run = Run.typing(">>> " + rule + "\n" + text, "check", "-");
        assertEquals(0, run.status(), rule + "\n" + run.out());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aQualifierIsAnAssertionForOneCommand(long seed) {
    Random random = new Random(seed);
    List<String> conditions =
        List.of(
            "k > 1", "k < 4", "absval(k) > 2", "k integer", "k**2 < 10", "k+1 > 0", "k in (0,3)");
    for (int round = 0; round < 5; round++) {
      String rule =
          "g(k)=%s, %s, %s"
              .formatted(
                  polynomial(random, List.of("k", "a", "2"), 1),
                  pick(random, conditions),
                  pick(random, conditions.subList(0, 6)));
      String e = "g(0)+10*g(3)+100*g(-5)+g(5/2)*sum<j=1;2>g(j+2)";
      Workspace qualified = new Workspace();
      assertEquals(new Workspace(rule).type(e), qualified.type(e + ", " + rule), rule);
      assertEquals("G(3)", qualified.type("g(3)"));
    }
  }
}
