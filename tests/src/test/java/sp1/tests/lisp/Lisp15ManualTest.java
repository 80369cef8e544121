package sp1.tests.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.terminal.cli.Main;
import sp1.tests.support.Run;

/** Plain {@code sp1 lisp} against the LISP 1.5 Programmer's Manual. */
class Lisp15ManualTest {
  private static final String INNER_AND_OUTER =
      "DEFINE (((INNER (LAMBDA () X)) (OUTER (LAMBDA (X) (INNER)))))\n";

  @TempDir private Path folder;

  private Path file(String deck) throws IOException {
    return Files.writeString(folder.resolve("deck"), deck);
  }

  private Run job(String deck) throws IOException {
    return Run.of("lisp", file(deck));
  }

  private static String card(String text, String serial) {
    return "%-72s%s\n".formatted(text, serial);
  }

  private static void assertEndsWith(Run run, String... expected) {
    List<String> lines = run.out().lines().toList();
    assertEquals(
        List.of(expected),
        lines.subList(Math.max(0, lines.size() - expected.length), lines.size()),
        run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          DEFLIST (((APPLE RED)) HUE) (GET (CDR 'APPLE) 'HUE)      | RED
          GET ((A 1 B 2) B)                                        | 2
          GET ((A 1 B 2) C)                                        | NIL
          ((LAMBDA (L) (PROG2 (ATTRIB L '(B 2)) L)) (LIST 'A 1))   | (A 1 B 2)
          ATTRIB (APPLE (HUE RED)) GET (APPLE HUE)                 | RED
          (NULL (GET 'CAR 'SUBR))                                  | NIL
          (NULL (GET 'APPLE 'PNAME))                               | NIL
          (NULL (GET 'T 'APVAL))                                   | NIL
          ((LAMBDA (L) (PROG2 (EFFACE 2 L) L)) (LIST 1 2 3))       | (1 3)
          (EQUAL 0.3 (PLUS 0.1 0.2))                               | *T*
          (EQUAL 0.3 0.30001)                                      | NIL
          (ZEROP 0.000001)                                         | *T*
          (ZEROP 0.00001)                                          | NIL
          (MAX 3 2.0)                                              | 3.0
          (MIN 2 3.0)                                              | 2.0
          (MAX 3 2)                                                | 3
          CSET (OLD (APPLE)) REMOB (APPLE) (EQ (CAR OLD) 'APPLE)   | NIL
          REMOB (APPLE) (EQ 'APPLE 'APPLE)                         | *T*
          APPLY ((FUNARG (LAMBDA (X) (CONS X Y)) ((Y . B))) (A) NIL) | (A . B)
          RECLAIM ()                                               | NIL
          EXCISE (*T*) CAR ((A))                                   | A
          (ATOM OBLIST)                                            | NIL
          """)
  void evaluates(String deck, String value) {
    Run run = Run.typing(deck, "lisp");
    assertEndsWith(run, value);
    assertEquals(0, run.status(), run.out());
  }

  @Test
  void andKeepsItsLastValueAndACondMayFallThrough() throws IOException {
    assertEquals(new Run(0, "2\nNIL\n", ""), job("(AND 1 2)\n(COND (NIL 1))"));
  }

  @Test
  void aSerialNumberIsIgnored() throws IOException {
    String deck = card("CONS (A", "JOB00010") + "B)\n" + card("CAR ((C))", "00000005");
    assertEquals(new Run(0, "(A . B)\nC\n", ""), job(deck));
  }

  @Test
  void otherTextBeyondColumn72IsKept() throws IOException {
    assertEquals(new Run(0, "(A . B)\n", ""), job(card("CONS (A", "B)")));
    assertEquals(new Run(0, "123456790\n", ""), job(card("(ADD1", "123456789") + ")"));
  }

  @Test
  void theFirstCardMayBeAHeading() throws IOException {
    Run run = job("* JOB CARD, LISP, TEST\nCAR ((A))\n");
    assertEquals(0, run.status(), run.out());
    assertEndsWith(run, "A");
  }

  @Test
  void readTakesTheDataAfterStop() throws IOException {
    Run run = job("(LAMBDA () (LIST (READ) (READ))) ()\nSTOP)))\n(A B)\nC\n");
    assertEquals(new Run(0, "((A B) C)\n", ""), run);
  }

  @Test
  void eachLineIsFlushedAsItIsPrinted() throws IOException {
    List<String> flushed = new ArrayList<>();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushed.add(toString(StandardCharsets.UTF_8));
          }
        };
    String[] words = {"lisp", file("(PROG () (PRINT 1) (PRINT 2))").toString()};
    Main.run(words, InputStream.nullInputStream(), out, new ByteArrayOutputStream(), false);
    assertTrue(flushed.containsAll(List.of("1\n", "1\n2\n")), flushed.toString());
  }

  @Test
  void aFunctionMayBeTracedBeforeItIsDefined() throws IOException {
    Run run = job("TRACE ((G))\nDEFINE (((G (LAMBDA (X) (ADD1 X)))))\nG (1)\n");
    assertEquals(0, run.status(), run.out());
    assertEndsWith(run, "ARGUMENTS OF G: (1)", "VALUE OF G: 2", "2");
  }

  @Test
  void tracesetShowsEachAssignmentUntilUntraceset() throws IOException {
    String traced = "DEFINE (((G (LAMBDA () (PROG (N) (SETQ N (TIMES 6 7)))))))\nTRACESET ((G))\n";
    assertTrue(job(traced + "G ()").out().contains("42"));
    Run untraced = job(traced + "UNTRACESET ((G))\nG ()");
    assertEquals(0, untraced.status(), untraced.out());
    assertFalse(untraced.out().contains("42"), untraced.out());
  }

  @Test
  void punchPrints() throws IOException {
    assertTrue(job("(NULL (PUNCH (LIST 1 2)))").out().startsWith("(1 2)\n"));
  }

  @Test
  void punchdefPrintsADefinition() throws IOException {
    Run run = job("DEFINE (((G (LAMBDA (X) (ADD1 X)))))\nPUNCHDEF ((G))");
    assertTrue(run.out().contains("(LAMBDA (X) (ADD1 X))"), run.out());
  }

  @Test
  void printpropPrintsTheProperties() throws IOException {
    Run run = job("DEFLIST (((APPLE RED)) HUE)\nPRINTPROP (APPLE)");
    assertTrue(run.out().contains("HUE") && run.out().contains("RED"), run.out());
  }

  @Test
  void speakGivesTheNumberOfConses() throws IOException {
    assertEndsWith(job("(PROG () (COUNT 100) (CONS 1 (CONS 2 NIL)) (RETURN (SPEAK)))"), "2");
  }

  @Test
  void countStopsAProgramThatConsesTooMuchUnlessUncountIsCalled() throws IOException {
    String program =
        "(PROG (L) (COUNT 50) %s A (SETQ L (CONS 1 L))\n"
            + "(COND ((LESSP (LENGTH L) 200) (GO A))) (RETURN (LENGTH L)))\nCAR ((NEXT))";
    Run stopped = job(program.formatted(""));
    assertTrue(stopped.out().startsWith("ERROR"), stopped.out());
    assertEndsWith(stopped, "NEXT");
    assertEquals(new Run(0, "200\nNEXT\n", ""), job(program.formatted("(UNCOUNT NIL)")));
  }

  @Test
  void charcountIsTheColumnThatWasRead() throws IOException {
    assertEndsWith(job("(PROG () (STARTREAD) (ADVANCE) (ADVANCE) (RETURN CHARCOUNT))\nABC\n"), "3");
  }

  @Test
  void error1MarksTheColumnThatWasRead() throws IOException {
    assertEndsWith(job("(PROG () (STARTREAD) (ADVANCE) (ADVANCE) (ERROR1))\nABC\n"), "  A", "NIL");
  }

  @Test
  void anInterpretedFunctionSharesItsVariables() throws IOException {
    assertEndsWith(job(INNER_AND_OUTER + "OUTER (7)"), "7");
  }

  @Test
  void aCompiledFunctionKeepsItsVariablesToItself() throws IOException {
    Run run = job(INNER_AND_OUTER + "COMPILE ((OUTER))\nOUTER (7)");
    assertEndsWith(run, "ERROR IN INNER: UNBOUND VARIABLE X");
  }

  @Test
  void aVariableThatWasSpecialAtCompileStaysSo() throws IOException {
    String compiled = "SPECIAL ((X))\nCOMPILE ((INNER OUTER))\nUNSPECIAL ((X))\n";
    assertEndsWith(job(INNER_AND_OUTER + compiled + "OUTER (7)"), "7");
  }

  @Test
  void aVariableThatWasLexicalAtCompileStaysSo() throws IOException {
    String compiled = "COMPILE ((OUTER))\nSPECIAL ((X))\nCOMPILE ((INNER))\n";
    assertEndsWith(job(INNER_AND_OUTER + compiled + "(LAMBDA (X) (OUTER 7)) (1)"), "1");
  }

  @ParameterizedTest
  @CsvSource({"INNER", "OUTER"})
  void aCommonVariableIsSharedWithInterpretedFunctions(String name) throws IOException {
    String compiled = "COMMON ((X))\nCOMPILE ((%s))\nUNCOMMON ((X))\n".formatted(name);
    assertEndsWith(job(INNER_AND_OUTER + compiled + "OUTER (7)"), "7");
  }

  @Test
  void theDeckOfDerivativesRuns() {
    Run run = Run.of("lisp", Run.ROOT.resolve("lisp360/decks/derivatives.deck"));
    assertEquals(0, run.status(), run.out());
    assertEndsWith(
        run, "A", "(PLUS (SIN X) (TIMES X (COS X)))", "(TIMES 3 (EXP (TIMES 3 X)))", "DONE");
  }
}
