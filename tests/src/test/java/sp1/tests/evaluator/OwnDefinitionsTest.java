package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;

/** A program may redefine any name, and only its own callers notice. */
class OwnDefinitionsTest {
  private static String lastLine(Run run) {
    List<String> lines = run.out().lines().toList();
    return lines.get(lines.size() - 1);
  }

  private static void assertValueInBothDialects(String value, String deck) {
    for (Run run : List.of(Run.typing(deck, "lisp"), Run.typing(deck, "lisp", "--360"))) {
      assertEquals(0, run.status(), run.out() + run.err());
      assertEquals(value, lastLine(run), run.out());
    }
  }

  private static String spoil(String name) {
    return "DEFINE (((%s (LAMBDA (X) (QUOTE MINE)))))\n".formatted(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAP      | DEFINE (((ID (LAMBDA (X) X))))       | (ID)
          MAPCAR   | DEFINE (((ID (LAMBDA (X) X))))       | (ID)
          DEFLIST  | DEFINE (((ID (LAMBDA (X) X)))) ID (A) | A
          LAST     | NCONC ((A B) (C))                    | (A B C)
          LET      | (LABEL G (LAMBDA (X) X)) (1)         | 1
          POSITION | EFFACE (A (A B))                     | (B)
          ASSOC    | SUBLIS (((A . 1)) (A B))             | (1 B)
          EQUAL    | SUBST (X A (A B))                    | (X B)
          CONS     | PAIR ((A) (1))                       | ((A . 1))
          IF       | PAIR ((A) (1))                       | ((A . 1))
          WHILE    | LAST ((A B))                         | (B)
          """)
  void thePreludeKeepsTheSystemsFunctions(String name, String doublet, String value) {
    assertValueInBothDialects(value, spoil(name) + doublet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          REVERSE | (COLLECT (N (QUOTE (1 2))) (ADD1 N))      | (2 3)
          CAR     | (COLLECT (N (QUOTE (1 2))) (ADD1 N))      | (2 3)
          EACH    | (FOLD (S 0) (N (QUOTE (1 2))) (PLUS S N)) | 3
          IF      | (WHEN 1 2)                                | 2
          EQUAL   | (SELECT 2 (1 10) (2 20) 30)               | 20
          LET     | (SELECT 2 (1 10) (2 20) 30)               | 20
          NCONC   | (CONC (LIST 1) (LIST 2))                  | (1 2)
          CSET    | (PROG2 (CSETQ K 5) K)                     | 5
          """)
  void theExpansionOfOurMacroKeepsTheSystemsFunctions(String name, String form, String value) {
    Run run = Run.typing(spoil(name) + form, "lisp");
    assertEquals(value, lastLine(run), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAP", "LAST", "CAR", "ADD1", "LET", "IF", "WHEN", "MATCH", "FIRST"})
  void theProgramsCallersGetItsVersion(String name) {
    String caller = "DEFINE (((CALLER (LAMBDA () (%s 1)))))\n".formatted(name);
    assertValueInBothDialects("MINE", spoil(name) + name + " (1)");
    assertValueInBothDialects("MINE", spoil(name) + caller + "CALLER ()");
    assertValueInBothDialects("MINE", caller + spoil(name) + "COMPILE ((CALLER)) CALLER ()");
  }

  @Test
  void aCallerThatHasAlreadyRunGetsTheNewVersion() {
    assertValueInBothDialects(
        "MINE", "DEFINE (((G (LAMBDA () (ADD1 1)))))\nG ()\n" + spoil("ADD1") + "G ()");
  }

  @Test
  void theProgramsCodeInsideOurMacroGetsTheProgramsVersion() {
    String deck = spoil("REVERSE") + "(COLLECT (N (LIST 1 2)) (REVERSE N))";
    assertEquals("(MINE MINE)", lastLine(Run.typing(deck, "lisp")));
  }

  @Test
  void aDefinitionOutlivesTheFirstUseOfTheRestOfTheLibrary() {
    String deck = "(DEFUN LAST (X) (QUOTE MINE))\nNCONC ((A) (B))\nLAST ((A B))";
    assertEquals(new Run(0, "LAST\n(A B)\nMINE\n", ""), Run.typing(deck, "lisp"));
  }

  @Test
  void putMayBeDefinedByWayOfDeflist() {
    assertValueInBothDialects(
        "C",
        """
        DEFINE (((PUT (LAMBDA (NAME KEY VALUE) (DEFLIST (LIST (LIST NAME VALUE)) KEY)))))
        PUT (A B C)
        GET (A B)
        """);
  }

  @Test
  void aNameThatWeAddedMayBeAFunctionalArgument() {
    assertValueInBothDialects("(B)", "(LAMBDA (FIRST L) (FIRST L)) (CDR (A B))");
  }

  @Test
  void anErrorInThePreludeNamesTheProgramsFunction() {
    Run run = Run.typing("DEFINE (((MYFN (LAMBDA (X) (PAIR X NIL)))))\nMYFN ((A))", "lisp");
    assertEquals(1, run.status());
    assertEquals("ERROR IN PAIR, CALLED BY MYFN: THE LISTS DIFFER IN LENGTH", lastLine(run));
  }

  @Test
  void anErrorNamesNoHelperOfThePrelude() {
    Run run =
        Run.typing("DEFINE (((MYFN (LAMBDA (X) (MAPCAR X (QUOTE ADD1))))))\nMYFN (A)", "lisp");
    assertTrue(lastLine(run).startsWith("ERROR IN MAPCAR, CALLED BY MYFN: "), run.out());
  }

  @Test
  void underLispARedefinitionOfScratchpadsFunctionTakesEffect() {
    Run run = Run.typing("diff(x,x)\n)lisp\n(defun differentiate (u x) 42)\n)back\ndiff(x**2,x)\n");
    assertEquals("42", lastLine(run), run.out());
  }

  @Test
  void underLispARedefinitionOfThePreludesFunctionLeavesTheAlgebraAlone() {
    String lisp = ")lisp\n" + spoil("REVERSE") + spoil("MAPCAR") + ")back\n";
    Run run = Run.typing(lisp + "diff((x+1)**2,x)-2*x\n");
    assertEquals("2", lastLine(run), run.out());
  }
}
