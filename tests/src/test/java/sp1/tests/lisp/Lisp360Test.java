package sp1.tests.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;

/** The contracts of {@code sp1 lisp --360}. */
class Lisp360Test {
  private static final Path EXAMPLES = Run.ROOT.resolve("lisp360/decks");

  /** V is special and holds 1. PEEK reads it, POKE sets it, and WITH binds it around a form. */
  private static final String SPECIAL_V =
      """
      SPECIAL ((V))
      DEFINE (((PEEK (LAMBDA () V))
               (POKE (LAMBDA (X) (SETQ V X)))
               (WITH (LAMBDA (V FORM) (EVAL FORM NIL)))))
      COMPILE ((PEEK POKE WITH))
      POKE (1)
      """;

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A file of the folder, as a string, which keeps its small letters. */
  private String quoted(String name) {
    return "\"" + folder.resolve(name) + "\"";
  }

  private static Run type(String text) {
    return Run.typing(text + "\n", "lisp", "--360");
  }

  private static void assertEndsWith(Run run, String... expected) {
    List<String> lines = run.out().lines().toList();
    assertEquals(
        List.of(expected),
        lines.subList(Math.max(0, lines.size() - expected.length), lines.size()),
        run.out() + run.err());
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ATOM (A)                                          | T
          (LIST (NULL NIL) (EQ (ATOM 1) (QUOTE T)))         | (T T)
          FLAG ((A B) RED) FLAGP (B RED)                    | T
          FLAG ((A B) RED) FLAGP (C RED)                    | NIL
          FLAG ((A) RED) REMFLAG ((A) RED) FLAGP (A RED)    | NIL
          FLAGP (1 RED)                                     | NIL
          (MAPCAR (EXPLODE (QUOTE A1)) (QUOTE LETP))        | (T NIL)
          (MAPCAR (EXPLODE (QUOTE A1)) (QUOTE DIGP))        | (NIL T)
          (MAPCAR (EXPLODE 12) (QUOTE NUMBERP))             | (NIL NIL)
          (MAPCAR (EXPLODE (QUOTE $$/ ,.()/)) (QUOTE BREAKP)) | (T T T T T)
          (MAPCAR (EXPLODE (QUOTE A1+)) (QUOTE BREAKP))     | (NIL NIL NIL)
          LETP (EOF)                                        | NIL
          RLIT (A) RLIT (B) (EQ (MKATOM) (QUOTE AB))        | T
          RLIT (A) MKATOM () RLIT (B) MKATOM ()             | B
          RLIT ($$/1/) (NUMBERP (MKATOM))                   | NIL
          RNUMB ($$/4/) RNUMB ($$/1/) (ADD1 (MKATOM))       | 42
          (EQ (GENSYM1 (QUOTE G)) (GENSYM1 (QUOTE G)))      | NIL
          (CAR (EXPLODE (GENSYM1 (QUOTE Q))))               | Q
          ORDERP (A A)                                      | T
          (EQ (ORDERP (QUOTE A) (QUOTE B)) (ORDERP (QUOTE B) (QUOTE A))) | NIL
          OTLLNG ()                                         | 120
          OTLL (60) OTLLNG ()                               | 60
          BATCH ()                                          | T
          (EVAL (QUOTE (ADD1 1)) ALIST)                     | 2
          COM1 (G (LAMBDA (X) (ADD1 X)) NIL) G (1)          | 2
          COM1 (G NIL (LAMBDA (L A) (CADR L))) (G X Y)      | Y
          COM1 (G (LAMBDA (X) X) NIL) (NULL (GET (QUOTE G) (QUOTE SUBR))) | NIL
          """)
  void evaluates(String deck, String value) {
    assertEndsWith(type(deck), value);
  }

  @Test
  void theLayerIsLoadedOnlyOnRequest() {
    assertEquals(1, Run.typing("OTLLNG ()", "lisp").status());
  }

  @Test
  void gensym1MakesAnAtomThatCannotBeSpelt() {
    assertEndsWith(
        type(
            """
            (PROG (G) (SETQ G (GENSYM1 (QUOTE G)))
               (MAPCAR (EXPLODE G) (FUNCTION RLIT))
               (RETURN (EQ G (MKATOM))))
            """),
        "NIL");
  }

  @Test
  void orderpTellsApartTwoSymbolsOfOneName() {
    assertEndsWith(
        type("CSET (L (A)) REMOB (A) (EQ (ORDERP (CAR L) (QUOTE A)) (ORDERP (QUOTE A) (CAR L)))"),
        "NIL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RESTORE (CORE)",
        "CHKPOINT (CORE)",
        "ASA (NIL)",
        "VERBOS (NIL)",
        "EXITERR (NIL)",
        "OPTIMIZE (T)",
        "BPSUSED (T)",
        "OVON ()",
        "OVOFF ()",
        "EJECT ()",
        "OPEN (CORE SYSFILE INPUT) CLOSE (CORE)"
      })
  void isAccepted(String doublet) {
    assertEndsWith(type(doublet + "\nCAR ((A))"), "A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET (V SPECIAL)                                        | (1)
          POKE (2) GET (V SPECIAL)                               | (2)
          (RPLACA (GET (QUOTE V) (QUOTE SPECIAL)) 3) PEEK ()     | 3
          WITH (4 (CAR (GET (QUOTE V) (QUOTE SPECIAL))))         | 4
          WITH (4 (POKE 5)) PEEK ()                              | 1
          ERRORSET ((WITH 4 (QUOTE (ERROR NIL))) NIL) PEEK ()    | 1
          ERRORSET ((WITH 4 (QUOTE (PLUS NIL 1))) NIL) PEEK ()   | 1
          DEFLIST (((V (6))) SPECIAL) PEEK ()                    | 6
          """)
  void bothViewsOfASpecialCellAgree(String deck, String value) {
    assertEndsWith(type(SPECIAL_V + deck), value);
  }

  @Test
  void deflistMakesAVariableSpecial() {
    assertEndsWith(
        type(
            """
            DEFLIST (((W (5))) SPECIAL)
            DEFINE (((INNER (LAMBDA () W)) (OUTER (LAMBDA (W) (INNER)))))
            COMPILE ((INNER OUTER))
            OUTER (7)
            INNER ()
            """),
        "7",
        "5");
  }

  @Test
  void aSubrMayBeCopiedToAnotherName() {
    assertEndsWith(
        type(
            """
            DEFINE (((G (LAMBDA (X) (ADD1 X)))))
            COMPILE ((G))
            (DEFLIST (LIST (LIST (QUOTE H) (GET (QUOTE G) (QUOTE SUBR)))) (QUOTE SUBR))
            DEFINE (((G (LAMBDA (X) (TIMES 10 (H X))))))
            H (1)
            G (1)
            """),
        "2",
        "20");
  }

  @Test
  void aCompiledCallDropsExtraArgumentsAndSuppliesMissingOnes() {
    assertEndsWith(
        type(
            """
            DEFINE (((G (LAMBDA (X Y) (LIST X Y))) (H (LAMBDA () (LIST (G 1) (G 1 2 3))))))
            COMPILE ((G H))
            H ()
            """),
        "((1 NIL) (1 2))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ERRORSET ((ADD1 1) T)             | (2)
          ERRORSET ((ERROR (QUOTE BAD)) NIL) | BAD
          ERRORSET ((QUOTIENT 1 0) NIL)     | NIL
          ERRORSET ((ERROR NIL) T)          | NIL
          """)
  void errorsetPrintsNothingButItsValue(String deck, String value) {
    assertEquals(new Run(0, value + "\n", ""), type(deck));
  }

  @Test
  void errorsetPrintsTheMessageOnRequest() {
    Run run = type("ERRORSET ((QUOTIENT 1 0) T)");
    assertTrue(run.out().contains("DIVISION BY ZERO"), run.out());
    assertEndsWith(run, "NIL");
  }

  @Test
  void readAndReadchShareOnePlace() {
    assertEndsWith(type("(LIST (READCH NIL) (READ) (READCH NIL))X(A B)Y"), "(X (A B) Y)");
  }

  @Test
  void readchGivesADigitAsACharacter() {
    assertEndsWith(type("((LAMBDA (C) (LIST (DIGP C) (NUMBERP C))) (READCH NIL))7"), "(T NIL)");
  }

  @Test
  void theEndOfACardIsABlank() {
    assertEndsWith(type("(EQ (READCH NIL) BLANK)"), "T");
  }

  @Test
  void xtabPrintsBlanks() {
    assertEndsWith(type("(PROG () (PRIN1 1) (XTAB 3) (PRINT 2))"), "1   2", "NIL");
  }

  @ParameterizedTest
  @CsvSource({"'', 120", "OTLL (30), 30"})
  void aLongValueIsBrokenAtTheLinesWidth(String setting, int width) {
    Run run = type(setting + "\nCDR ((" + "WORD\n".repeat(61) + "))");
    assertTrue(run.out().lines().allMatch(line -> line.length() <= width), run.out());
    assertTrue(run.out().lines().anyMatch(line -> line.length() > width - 10), run.out());
    assertEquals(60, run.out().split("WORD", -1).length - 1);
  }

  @Test
  void columns73To80OfAFileAreAlwaysDropped() throws IOException {
    Path deck = file("deck", "%-72s%s\nB)\n".formatted("CONS (A", "REMARK"));
    assertEquals(new Run(0, "(A . B)\n", ""), Run.of("lisp", "--360", deck));
  }

  @Test
  void theFilesAndThenTheKeyboardAreOneStream() throws IOException {
    Path first = file("first", "(LIST (READ)\n");
    Path second = file("second", "(READ))\nA\n");
    assertEquals(
        new Run(0, "(A B)\nC\n", ""), Run.typing("B\nCAR ((C))\n", "lisp", "--360", first, second));
  }

  private Run write(String name, String form) {
    return type(
        """
        CSET (OUT %s)
        (PROG () (OPEN OUT (QUOTE ((LRECL . 80))) (QUOTE OUTPUT))
           (WRS OUT) %s (WRS NIL) (CLOSE OUT) (PRINT (QUOTE BACK)))
        """
            .formatted(quoted(name), form));
  }

  @Test
  void wrsSendsTheOutputToAFile() throws IOException {
    Run run = write("out", "(PRINT (LIST 1 2))");
    assertEndsWith(run, "BACK", "NIL");
    assertFalse(run.out().contains("(1 2)"), run.out());
    assertEquals("(1 2)\n", Files.readString(folder.resolve("out")));
  }

  @Test
  void aFileThatIsReplacedIsKept() throws IOException {
    file("out", "OLD\n");
    write("out", "(PRINT 1)");
    assertEquals("1\n", Files.readString(folder.resolve("out")));
    assertEquals("OLD\n", Files.readString(folder.resolve("out.1")));
  }

  @Test
  void rdsTakesTheInputFromAFileUntilItsEnd() throws IOException {
    file("in", "X(A\nB)\n");
    assertEndsWith(
        type(
            """
            CSET (IN %s)
            (PROG () (OPEN IN (QUOTE INPUT)) (RDS IN)
               (PRINT (LIST (READCH NIL) (READ) (READ)))
               (RDS NIL) (CLOSE IN) (RETURN (READ)))
            BACK
            """
                .formatted(quoted("in"))),
        "(X (A B) EOF)",
        "BACK");
  }

  @Test
  void aMissingFileIsAnErrorAndTheJobGoesOn() {
    Run run = type("OPEN (%s INPUT)\nCAR ((A))".formatted(quoted("missing")));
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("ERROR") && run.out().endsWith("\nA\n"), run.out());
  }

  @ParameterizedTest
  @CsvSource({"LISPIN, LISPOUT", "GUSER, SERCOM"})
  void theStandardStreamsHaveNames(String input, String output) {
    String form = "(PROG () (RDS (QUOTE %s)) (WRS (QUOTE %s)) (PRINT (READ)))\nA";
    assertEndsWith(type(form.formatted(input, output)), "A", "NIL");
  }

  @Test
  void theCalculatorRuns() {
    assertEndsWith(
        Run.of("lisp", "--360", EXAMPLES.resolve("calculator.deck")),
        "14",
        "9999",
        "18446744073709551616",
        "(MISSING BRACKET)",
        "(NO VALUE)",
        "42",
        "DONE");
  }

  @Test
  void theCalculatorGoesOnAtTheKeyboard() {
    Path deck = EXAMPLES.resolve("calculator.deck");
    assertEndsWith(Run.typing("calculate nil\n1+\n2=\n.\n", "lisp", "--360", deck), "3", "DONE");
  }

  @Test
  void theWordCountRunsOnItsOwnCards() {
    assertEndsWith(
        Run.of("lisp", "--360", EXAMPLES.resolve("words.deck")),
        "THE         4",
        "CARD        1",
        "FEEDS       2",
        "READER      2",
        "AND         1",
        "MACHINE     1",
        "(6 WORDS)");
  }

  @Test
  void theWordCountRunsFromFileToFile() throws IOException {
    file("text", "TO BE, OR\nNOT TO BE\n");
    String doublet = "TALLY (%s %s)\n".formatted(quoted("text"), quoted("counts"));
    assertEndsWith(
        Run.typing(doublet, "lisp", "--360", EXAMPLES.resolve("words.deck")), "(4 WORDS)");
    assertEquals(
        List.of("TO          2", "BE          2", "OR          1", "NOT         1"),
        Files.readAllLines(folder.resolve("counts")));
  }

  @Test
  void aFileIsFoundInAnyCaseUnlessTwoFit() throws IOException {
    Files.createDirectory(folder.resolve("Work"));
    file("Work/MyProg.red", "ADD1 (41)\n");
    String name = quoted("WORK/MYPROG.RED");
    assertEndsWith(type("(RDS (OPEN %s (QUOTE INPUT)))".formatted(name)), "42");
    file("Work/myProg.red", "ADD1 (1)\n");
    Run run = type("OPEN (%s INPUT)".formatted(name));
    assertTrue(run.out().contains("SEVERAL FILES"), run.out());
  }
}
