package sp1.tests.translators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.tests.support.Expressions;
import sp1.tests.support.Run;
import sp1.tests.support.Workspace;

/** Results credited to a section or appendix are those printed in C. H. Tse's thesis of 1971. */
class TranslatorTest {
  private static final Path DECKS = Run.ROOT.resolve("docs/neighbours/decks");

  private static final String SUMS_AND_PRODUCTS =
      document(
          "16=<15>+<16>|<15>; 15=<11>*<15>|<11>; 11=<12>|<13>|<14>; 12=X; 13=Y; 14=0|1|2|3|4;",
          "16=K<1>C<1>W<+>C<2>&K<2>C<1>.; 11=K<1>W<1>&K<2>PW<'>&K<3>W<0>.;"
              + "15=K<2>C<1>&K<1>W<(>C<1>W<*>L<2>W<+>L<1>W<*>C<2>W<)>.;",
          "16; 4 + X * Y;");

  /** Its syntax is on line 4, its semantics on line 7, and its statements on line 9. */
  private static String document(String syntax, String semantics, String statements) {
    return "+++\nA TITLE;\n99,99,99,1;\n%s\n0;\n1;\n%s\n0; 0;\n%s\n0;\n+++\n"
        .formatted(syntax, semantics, statements);
  }

  private static List<String> printed(int status, String deck) {
    Run run = Run.typing(deck, "translate", "-");
    assertEquals(status, run.status(), run.out());
    return run.out().lines().toList();
  }

  /** The tables of a shipped deck, with other statements. */
  private static String shipped(String name, String statements) throws IOException {
    String deck = Files.readString(DECKS.resolve(name + ".deck"));
    return deck.substring(0, deck.indexOf("\n27;")) + statements + "\n0;\n";
  }

  private static List<String> targets(String name, List<String> sources) throws IOException {
    return printed(
        0, shipped(name, sources.stream().map(s -> "27;" + s + ";").collect(Collectors.joining())));
  }

  @Test
  void theRecordOfAppendixA() {
    assertEquals(
        """
          ENTRY   TYPE    CAT   FROM     TO  LINKS
              1     16      1      1      5      2      5
              2     15      2      1      1      3      0
              3     11      3      1      1      4      0
              4     14      5      1      1      0      0
              5     16      2      3      5      6      0
              6     15      1      3      5      7      9
              7     11      1      3      3      8      0
              8     12      1      3      3      0      0
              9     15      2      5      5     10      0
             10     11      2      5      5     11      0
             11     13      1      5      5      0      0
        0+(1*Y+X*Y')
        """,
        Run.typing(SUMS_AND_PRODUCTS, "translate", "-", "--record").out());
  }

  @Test
  void theLayoutOfTheCardsIsFree() {
    String opening = "09\n<>()|E;&.+=QU,WKLCPSNAZID\n300;2;200;400;\n";
    for (String deck :
        List.of(
            opening + SUMS_AND_PRODUCTS + "+++\nEND OF RUN;\n0;\n",
            (opening + SUMS_AND_PRODUCTS).replace('|', '!').replace(';', '$'),
            SUMS_AND_PRODUCTS.toLowerCase(Locale.ROOT),
            SUMS_AND_PRODUCTS.replace("\n", " "),
            SUMS_AND_PRODUCTS.replace("\n", "\r\n\r\n\t ").replace("<", " < "))) {
      assertEquals(List.of("0+(1*Y+X*Y')"), printed(0, deck), deck);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          11=<I><=><N>;                # 11=L<2>W<<S><<><;><>><N>N>L<1>;  # A1=20  # 20 <;> / NA1
          11=<S><L><D>;                # 11=COPY LINK<3>L<2>C<1>;         # QAQUUB7 # 7BQAQUU
          11=(A|B)C|A(D|E|<E>)|F;      # 11=K<4>W<FOURTH>&K<1,2>P.;       # AE     # FOURTH
          11=(A|B)C|A(D|E|<E>)|F;      # 11=K<6>W<SIXTH>.K<1,6>P.;        # F      # SIXTHF
          11=A(B(C|D)|E)|F;            # 11=K<3>W<THIRD>.;                # AE     # THIRD
          11 <LIST>=<L>(<LIST>|<E>);   # 11=K<1>C<2>.L<1>;                # ABC    # CBA
          11=<L>(<11>|<E>);            # 11=L<1>K<1>C<2,2>.;0;2;11=W<->P; # ABC    # A-BC
          11=<N>;                      # 11=PP;                           # 1      # 11
          11=<<><|><>><(><)>;          # 11=P;                            # <|>()  # <|>()
          """)
  void tablesOfAnyKindAreObeyed(String syntax, String semantics, String source, String target) {
    assertEquals(
        target, String.join(" / ", printed(0, document(syntax, semantics, "11;" + source + ";"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          11=<11>A|A;                  # 11=P;         # A   # line 4: left recursion
          11=<12>A; 12=B|<13>; 13=<11>; # 11=P;        # BA  # line 4: left recursion
          11=<12>(A|<11>); 12=B|<E>;   # 11=P;         # A   # line 4: left recursion
          11=<D>|<D><11>;              # 11=P;         # 456 # line 9: 456 is not of type 11
          11=(A|AB)C;                  # 11=P;         # ABC # line 9: ABC is not of type 11
          11=<12>;                     # 11=P;         # A   # line 4: type 12 is not in the syntax
          11=(A|B;                     # 11=P;         # A   # line 4: the round brackets do not
          11=<12;                      # 11=P;         # A   # line 4: <12 has no >
          7=A;                         # 11=P;         # A   # line 4: the types from 1 to 10
          11=A;                        # 12=P;         # A   # line 9: semantic set 1 has no rule
          11=A;                        # 11=C<1>;      # A   # line 7: category 1 of type 11 has no
          11=A;                        # 11=Z;         # A   # line 7: expected W, P, L, C, K
          11=A;                        # 11=K<1>P&P.;  # A   # line 7: a K must follow &
          11=A;                        # 11=K<1>K<2>.; # A   # line 7: the K before this one
          11=A;                        # 11=W<A;       # A   # line 7: the string of a W has no >
          11=A(<11>|<E>); # 11=K<1>C<1>C<1>.; # AAAAAAAAAAAAAAAAAAAAAAAAAAAAAA # line 9: the target
          """)
  void aFaultHasItsLineAndSparesTheNextDocument(
      String syntax, String semantics, String source, String fault) {
    List<String> lines =
        printed(1, document(syntax, semantics, "11;" + source + ";") + SUMS_AND_PRODUCTS);
    assertTrue(lines.get(0).startsWith(fault), lines.get(0));
    assertEquals(List.of("0+(1*Y+X*Y')"), lines.subList(1, lines.size()));
  }

  @Test
  void aDocumentCutShortAnywhereSparesTheNext() {
    for (int end = 5; end < SUMS_AND_PRODUCTS.lastIndexOf("0;"); end += 7) {
      List<String> lines =
          printed(1, SUMS_AND_PRODUCTS.substring(0, end) + "\n" + SUMS_AND_PRODUCTS);
      assertTrue(lines.get(lines.size() - 2).startsWith("line "), lines.toString());
      assertEquals("0+(1*Y+X*Y')", lines.get(lines.size() - 1));
    }
  }

  /** Plain backtracking would search the innermost phrase 3**200 times. */
  @Test
  void theSearchIsMemoised() {
    String source = "[".repeat(200) + "X" + "]".repeat(200);
    assertEquals(
        List.of(source),
        printed(0, document("11=[<11>]A|[<11>]B|[<11>]|X;", "11=P;", "11;" + source + ";")));
  }

  @Test
  void theDerivativesOfChapterThreeAndAppendixD() {
    Run run = Run.of("translate", DECKS.resolve("differentiation.deck"));
    assertEquals(0, run.status());
    assertEquals(
        """
        Y'=(0*X/3+5*(1*3-X*0)/3@2)
        Y'=SIN(2*X)@B*((B*((0*X+2*1))*COS(2*X))/SIN(2*X)+0*LN(SIN(2*X)))
        Y'=(X@2*((2*1)/X+0*LN(X))*EXP(A/X)+X@2*((0*X-A*1)/X@2)*EXP(A/X))
        Y'=((X@N*((N*1)/X+0*LN(X))-X@(-N)*(((-N)*1)/X+(-0)*LN(X)))*X-(X@N-X@(-N))*1)/X@2
        (1*Y+X*Y')+X@2*((2*1)/X+0*LN(X))-0
        (Y'*SIN(X)+Y*(1)*COS(X))-1
        X@3*((3*1)/X+0*LN(X))+Y@3*((3*Y')/Y+0*LN(Y))-(0*X*Y+6*(1*Y+X*Y'))=0
        Y'=((1)*SEC(X)*TAN(X))/((SEC(X))@2-1)@(1/2)
        Y'=1.851
        W'=(1*COS(X-Y)+X*(-(1-0))*SIN(X-Y))
        W''=((0*COS(X-Y)+1*(-(0-1))*SIN(X-Y))+(0*(-(1-0))*SIN(X-Y)+X*((-(0-0))*SIN(X-Y)\
        +(-(1-0))*(0-1)*COS(X-Y))))
        W''=1.922
        """
            .lines()
            .toList(),
        run.out().lines().limit(12).toList());
  }

  @Test
  void theSimplificationsOfSectionThreePointTwo() throws IOException {
    List<String> sources =
        List.of(
            "Y=SIN(2*X)@B",
            "Y=ARCOSH(SEC(X))",
            "Y=X@2*EXP(A/X)",
            "Y=(X@N-X@(-N))/X",
            "X*Y+X@2-1",
            "Y*SIN(X)-X",
            "X@3+Y@3-6*X*Y=0");
    assertEquals(
        List.of(
            "Y'=SIN(2*X)@B*((B*2*COS(2*X))/SIN(2*X))",
            "Y'=(SEC(X)*TAN(X))/(SEC(X)@2-1)@(1/2)",
            "Y'=(X@2*2/X*EXP(A/X)+X@2*((-A)/X@2)*EXP(A/X))",
            "Y'=((X@N*N/X-X@(-N)*(-N)/X)*X-(X@N-X@(-N)))/X@2",
            "(Y+X*Y')+X@2*2/X",
            "(Y'*SIN(X)+Y*COS(X))-1",
            "X@3*3/X+Y@3*((3*Y')/Y)-(6*(Y+X*Y'))=0"),
        targets("simplification", targets("differentiation", sources)));
    assertEquals(
        List.of("A/X@2", "A*B/C", "A*(A+B*C)+C", "1", "A", "1", "0"),
        targets(
            "simplification",
            List.of("A/((X)@2)", "A*(B/C)", "A*((A+B*(C)))+C", "A@0", "A@1", "1@A", "0@A")));
    Run run = Run.of("translate", DECKS.resolve("simplification.deck"));
    assertEquals(0, run.status());
    assertTrue(run.out().endsWith("W''=(SIN(X-Y)+X*COS(X-Y))\n"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          27;2;1; W=X*COS(X-Y); &Y &W &X &W &X=2.00; &Y=1.00; # | W''=1.922
          27;3;1; S=T@5; &T &S &T=-.5; #                       | S'''=15.000
          27;1;1; Y=E*I*X; &X &Y &E=2; &I=-3; &X=1; #          | Y'=-6.000
          27;1;1; Y=X@2+3*X; &X &Y &X=0; #                     | Y'=3.000
          27;1;1; Y=-X@2; &X &Y &X=-1.5; #                     | Y'=3.000
          27;1;1; Y=ARCSEC(X); &X &Y &X=-2; #                  | Y'=0.289
          27;1;1; Y=1/X; &X &Y &X=0; #                         | DIVISION BY ZERO
          27;1;1; Y=(X@2)@(1/2); &X &Y &X=0; #                 | DIVISION BY ZERO
          27;1;1; Y=ARCSIN(X); &X &Y &X=2; #                   | IS NOT REAL
          27;1;1; Y=A*X; &X &Y &X=2; #                         | no value is given for A
          27;1;1; X*Y=1; &X &Y &X=2; &Y=1; #                   | may be on the left of the =
          """)
  void valuesAtAPoint(String statement, String ending) throws IOException {
    String out = Run.typing(shipped("differentiation", statement), "translate", "-").out();
    assertTrue(out.endsWith(ending + "\n"), out);
  }

  /** What each step makes of X*COS(X-Y): a pass, or a derivative by the variable that it names. */
  private static List<String> stages(String steps) throws IOException {
    List<String> stages = new ArrayList<>();
    String formula = "W=X*COS(X-Y)";
    for (String step : steps.split(" ", -1)) {
      String deck =
          switch (step) {
            case "SIM1" -> shipped("zeros-and-ones", "27;" + formula + ";");
            case "SIM2" -> shipped("brackets", "27;" + formula + ";");
            default -> shipped("differentiation", "27;1;0;" + formula + "; &" + step + " &W #");
          };
      formula = printed(0, deck).get(0);
      stages.add(formula.replace("SIN(X-Y)", "S").replace("COS(X-Y)", "C"));
    }
    return stages;
  }

  @Test
  void theFirstApproachOfAppendixF() throws IOException {
    assertEquals(
        List.of(
            "W'=(1*C+X*(-(1-0))*S)",
            "W'=(C+X*(-S))",
            "W'=(C+X*(-S))",
            "W''=((-(0-1))*S+(0*(-S)+X*(-(0-1)*C)))",
            "W''=(S+(X*(-(-C))))",
            "W''=(S+(X*(-(-C))))"),
        stages("X SIM1 SIM2 Y SIM1 SIM2"));
    assertEquals(
        List.of(
            "W'=(0*C+X*(-(0-1))*S)",
            "W'=(X*S)",
            "W'=(X*S)",
            "W''=((1*S+X*(1-0)*C))",
            "W''=((S+X*C))",
            "W''=(S+X*C)"),
        stages("Y SIM1 SIM2 X SIM1 SIM2"));
  }

  @Test
  void theSecondApproachOfAppendixF() throws IOException {
    assertEquals(
        List.of(
            "W''=((S)+(X*((-0)*S+(-(-C)))))",
            "W''=(S+(X*((-0)*S+(-(-C)))))",
            "W''=(S+(X*((-(-C)))))",
            "W''=(S+(X*(-(-C))))"),
        stages("X Y SIM1 SIM2 SIM1 SIM2").subList(2, 6));
    assertEquals(
        List.of("W''=((S+X*((-0)*S+C)))", "W''=(S+X*((-0)*S+C))", "W''=(S+X*(C))", "W''=(S+X*C)"),
        stages("Y X SIM1 SIM2 SIM1 SIM2").subList(2, 6));
  }

  @Test
  void theDecksAgreeWithDiff() throws IOException {
    Expressions random = new Expressions(1971);
    List<String> sources =
        Stream.concat(
                Stream.of(
                        ("EXP LN SIN COS TAN COT SEC CSC SINH COSH TANH COTH SECH CSCH ARCSIN"
                                + " ARCCOS ARCTAN ARCCOT ARCSEC ARCCSC ARSINH ARCOSH ARTANH ARCOTH"
                                + " ARSECH ARCSCH")
                            .split(" "))
                    .map(f -> f + (f.matches("ARC(SEC|CSC|OSH|OTH)") ? "(X+1)" : "(X-0.2)")),
                IntStream.range(0, 60).mapToObj(i -> formula(random, 3)))
            .toList();
    List<String> derivatives = targets("differentiation", sources);
    List<String> simplified = targets("simplification", derivatives);
    List<String> twoPasses = targets("brackets", targets("zeros-and-ones", derivatives));
    Workspace workspace = new Workspace();
    for (int i = 0; i < sources.size(); i++) {
      String expected = "diff(" + typed(sources.get(i)) + ",x)";
      for (String target : List.of(derivatives.get(i), simplified.get(i), twoPasses.get(i))) {
        workspace.type("u=" + expected + "-(" + typed(target) + ")");
        assertEquals(
            "3.14159",
            workspace.type("approx(pi+((u where x=7/10) where a=13/10),6)"),
            sources.get(i) + " gave " + target);
      }
    }
  }

  private static String typed(String formula) {
    return formula.replace("@", "**").toLowerCase(Locale.ROOT);
  }

  /** Its divisors are not zero, and its bases are positive, where X is 0.7 and A is 1.3. */
  private static String formula(Expressions random, int depth) {
    if (depth == 0) {
      return random.oneOf("X", "X", "X", "A", "0", "1", "2", "10", "0.5", "(-1)");
    }
    return random
        .oneOf(
            "%s+%s",
            "%s-%s",
            "%s*%s",
            "(%s)*(%s)",
            "(-X@2*%s)",
            "%s/X@3*%s",
            "%s/(X+A)/X/2",
            "(%s)/(2+SIN(%s))",
            "X@COS(%s)",
            "(1+EXP(SIN(%s)))@(1/2)",
            "%s*ARCTAN(%s)")
        .formatted(formula(random, depth - 1), formula(random, depth - 1));
  }
}
