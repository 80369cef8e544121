package sp1.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Listener;

class LanguageTest {
  private static List<String> run(String deck) {
    List<String> lines = new ArrayList<>();
    new Listener(new Interpreter(5_000)).type(deck, lines::add);
    return lines;
  }

  private static String last(String deck) {
    List<String> lines = run(deck);
    return lines.get(lines.size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          CONS (A (B C))                                          => (A B C)
          CONS (A, B)))))                                         => (A . B)
          (LAMBDA (X Y) (CONS Y X)) (A B)                         => (B . A)
          (LABEL FF (LAMBDA (X) (COND ((ATOM X) X) (T (FF (CAR X)))))) (((A) B)) => A
          ATOM (A)                                                => *T*
          (EQ 'A 'B)                                              => NIL
          (QUOTE $$/A (B)/)                                       => A (B)
          (TIMES 4294967296 4294967296)                           => 18446744073709551616
          (DIFFERENCE (EXPT 2 64) (SUB1 (EXPT 2 64)))             => 1
          (PLUS 9223372036854775807 1)                            => 9223372036854775808
          (DIVIDE 17 5)                                           => (3 2)
          (PLUS 1.5 2)                                            => 3.5
          (LOGAND 17Q 5)                                          => 5
          (MAX 1 5 3)                                             => 5
          SUBST (X A (A B (A)))                                   => (X B (X))
          SUBLIS (((A . 1)) (A B))                                => (1 B)
          PAIR ((A B) (1 2))                                      => ((A . 1) (B . 2))
          EFFACE (B (A B C B))                                    => (A C B)
          (MAPLIST '(A B) (FUNCTION (LAMBDA (L) L)))              => ((A B) (B))
          (MAPCON '(A B) (FUNCTION (LAMBDA (L) (LIST (CAR L) 0)))) => (A 0 B 0)
          DEFLIST (((A RED)) COLOUR) GET (A COLOUR)               => RED
          DEFLIST (((A RED)) COLOUR) REMPROP (A COLOUR) GET (A COLOUR) => NIL
          CSET (K 5) (ADD1 K)                                     => 6
          (PROG (N S) (SETQ N 4) (SETQ S 0) A (COND ((ZEROP N) (RETURN S))) (SETQ S (PLUS S N)) (SETQ N (SUB1 N)) (GO A)) => 10
          DEFLIST (((Q2 (LAMBDA (L A) (CADR L)))) FEXPR) (Q2 X Y) => Y
          (DEFMACRO TWICE (X) `(LIST ,X ,X)) (TWICE 'A)           => (A A)
          (ERRORSET '(CAR 'A) 100 NIL NIL)                        => NIL
          (ERRORSET '(CAR '(A)) 100 NIL NIL)                      => (A)
          (PROG NIL (CLEARBUFF) (PACK 'A) (PACK 1) (RETURN (MKNAM))) => A1
          EVAL ((CONS V T) ((V . A)))                             => (A . *T*)
          (LABEL FIND (LAMBDA (X) (COND ((ATOM X) X) (T (FIND (CAR X)))))) (((A) B)) => A
          (LAMBDA (FIRST LIST) (LIST (FIRST LIST))) (CDR (A B))   => ((B))
          (LITER 'A)                                              => *T*
          (SELECT 2 (1 'ONE) (2 'TWO) 'MANY)                      => TWO
          (MATCH '(+ 1 2) (('* . _) 0) (('+ A B) (LIST B A)))     => (2 1)
          (COLLECT (N '(1 2)) (* N N))                            => (1 4)
          """)
  void evaluates(String deck, String value) {
    assertEquals(value, last(deck));
  }

  @Test
  void aDefinedFunctionSeesItsCallersVariables() {
    assertEquals(
        "7", last("DEFINE (((INNER (LAMBDA () X)) (OUTER (LAMBDA (X) (INNER))))) OUTER (7)"));
  }

  @Test
  void functionKeepsTheVariablesOfItsMakerAndQuoteDoesNot() {
    String callers =
        "DEFINE (((CALL (LAMBDA (G X) (G))) (MAKE (LAMBDA (X) (CALL (%s (LAMBDA () X)) 2))))) MAKE (1)";
    assertEquals("1", last(callers.formatted("FUNCTION")));
    assertEquals("2", last(callers.formatted("QUOTE")));
  }

  @Test
  void theSystemsOwnFunctionsAreLexical() {
    assertEquals(
        "ERROR IN INNER: UNBOUND VARIABLE X",
        last("(DEFUN INNER () X) (DEFUN OUTER (X) (INNER)) (OUTER 1)"));
  }

  @Test
  void stopEndsADeck() {
    assertEquals(List.of("A"), run("CAR ((A))\nSTOP)))\nCAR ((B))"));
  }

  @Test
  void anErrorNamesItsCauseAndFunctionAndTheDeckGoesOn() {
    assertEquals(
        List.of("(G)", "ERROR IN CAR, CALLED BY G: A IS NOT A LIST", "2"),
        run("DEFINE (((G (LAMBDA (X) (CAR X)))))\nG (A)\n(ADD1 1)"));
  }

  @Test
  void endlessRecursionIsAnError() {
    assertEquals(
        "ERROR IN G: RECURSION DEEPER THAN 5000 CALLS", last("(DEFUN G (X) (ADD1 (G X))) (G 1)"));
  }

  @Test
  void traceShowsArgumentsAndValues() {
    assertEquals(
        List.of("G", "NIL", "ARGUMENTS OF G: (1)", "VALUE OF G: 2", "2"),
        run("(DEFUN G (X) (ADD1 X)) TRACE ((G)) (G 1)"));
  }

  @Test
  void twoInterpretersShareNothing() {
    run("CSET (K 5) DEFLIST (((A RED)) COLOUR) (DEFUN CAR (X) 0)");
    assertEquals(
        List.of("ERROR: UNBOUND VARIABLE K", "NIL", "A"), run("(ADD1 K) GET (A COLOUR) CAR ((A))"));
  }

  @Test
  void anotherThreadCanInterruptALoopThatErrorsetGuards() {
    Thread caller = Thread.currentThread();
    Listener listener = new Listener(new Interpreter());
    String endless = "(ERRORSET '(PROG NIL (PRINT 1) A (GO A)) 1 NIL NIL)";
    assertThrows(Attention.class, () -> listener.type(endless, started -> caller.interrupt()));
    List<String> lines = new ArrayList<>();
    listener.type("(ADD1 1)", lines::add);
    assertEquals(List.of("2"), lines);
  }

  @Test
  void anInterruptWaitsForDeferredWorkToEnd() {
    List<String> done = new ArrayList<>();
    Supplier<Boolean> work =
        () -> {
          Thread.currentThread().interrupt();
          Attention.poll();
          return done.add("deferred");
        };
    assertThrows(
        Attention.class,
        () ->
            DeepStack.call(
                () -> {
                  Attention.deferred(work);
                  Attention.poll();
                  return done.add("later");
                }));
    assertEquals(List.of("deferred"), done);
  }
}
