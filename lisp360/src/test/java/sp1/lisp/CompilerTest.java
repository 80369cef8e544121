package sp1.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.lisp.compiler.Build;
import sp1.lisp.compiler.LispCompiler;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Listener;

/** Compiled code means what its source means, whatever a user does to it afterwards. */
class CompilerTest {
  private static final String SAMPLE = "sp1/sample/main";

  @BeforeAll
  static void compileTheSample() {
    Build.compile("target/test-classes", "sp1/sample/", Interpreter::new);
  }

  private static Interpreter compiled() {
    Interpreter lisp = new Interpreter(5_000);
    lisp.require(SAMPLE);
    return lisp;
  }

  private static Interpreter interpreted() {
    Interpreter lisp = new Interpreter(5_000);
    Reader.readAll(Resources.text(SAMPLE + ".lisp")).forEach(f -> lisp.evalAsPartOf(SAMPLE, f));
    return lisp;
  }

  private static List<String> replies(Interpreter lisp, String deck) {
    List<String> lines = new ArrayList<>();
    new Listener(lisp).type(deck, lines::add);
    return lines;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          (caller 4)                               => 9
          (needs-later 4)                          => 12
          (point-y (make-point 1 2))               => 2
          (levels)                                 => ((0 1) 2 0)
          (counted)                                => 2
          (captured-in-turn)                       => (1 2 3)
          (list (shapes 1) (shapes 1 2 3 4))       => ((1 NIL NIL) (1 2 (3 4)))
          (five 1 2 3 4 5)                         => (5 4 3 2 1)
          (truths 1 nil)                           => (NIL 1 NIL NIL :ONE 1)
          (truths 1000 1000)                       => (1000 1000 NIL *T* :EVEN 1000)
          (truths nil nil)                         => (NIL NIL *T* *T* :EVEN NIL)
          (constants)                              => (1.5 two words 100000000000000000000 (A . B) C D NIL)
          (ordered 9223372036854775807 1)          => (NIL *T* NIL *T* NIL 9223372036854775808 9223372036854775806)
          (ordered 1 2.5)                          => (*T* NIL *T* NIL NIL 3.5 -1.5)
          (kinds 7)                                => (NIL *T* NIL *T* *T* NIL)
          (kinds (* 50 100))                       => (NIL *T* NIL *T* NIL *T*)
          (kinds (expt 2 70))                      => (NIL *T* NIL *T* NIL NIL)
          (kinds 7.5)                              => (NIL *T* NIL NIL NIL NIL)
          (kinds nil)                              => (NIL *T* *T* NIL NIL NIL)
          (kinds '(7))                             => (*T* NIL NIL NIL NIL NIL)
          (list (among (+ 3 4)) (among 'c))        => (((7 B) :IN) (NIL :OUT))
          (list (halves '(a . b)) (halves nil))    => ((A B) (NIL NIL))
          (halves 'a)                              => ERROR IN CAR, CALLED BY HALVES: A IS NOT A LIST
          (broken 'a)                              => ERROR IN SECOND, CALLED BY BROKEN: A IS NOT A LIST
          (ordered 'a 1)                           => ERROR IN <, CALLED BY ORDERED: A IS NOT A NUMBER
          (caller 1 2)                             => ERROR: CALLER TAKES 1 ARGUMENT, NOT 2
          (endless 0)                              => ERROR IN ENDLESS: RECURSION DEEPER THAN 5000 CALLS
          (get 'base 'expr)                        => (LAMBDA (N) (DOUBLED N))
          (plist 'level)                           => (EXPR (LAMBDA NIL *LEVEL*))
          (defun base (n) 100) (caller 4)          => 101
          (defun tripled (n) 0) (needs-later 4)    => 0
          (defun car (x) 0) (captured-in-turn)     => (1 2 3)
          (defmacro doubled (e) 50) (caller 4)     => 51
          (defmacro doubled (e) 50) (needs-later 4) => 54
          (defmacro base (e) 70) (caller 4)        => 71
          (cset 'f1 (delayed-caller)) (defun base (n) 7) (funcall f1 1) => 7
          (cset 'old #'base) (defun base (n) (add1 (funcall old n))) (caller 4) => 10
          (trace 'base) (caller 4) (untrace 'base) (caller 5) => 11
          """)
  void bothWaysGiveTheRightValue(String deck, String expected) {
    List<String> replies = replies(compiled(), deck);
    assertEquals(expected, replies.get(replies.size() - 1));
    assertEquals(replies(interpreted(), deck), replies);
  }

  @Test
  void theSampleIsReallyCompiled() {
    Interpreter lisp = compiled();
    lisp.define("WHO", 0, 0, none -> List.of(new Throwable().getStackTrace()).toString());
    String callers = lisp.call("AT-LEVEL", 1L, Symbol.of("WHO")).toString();
    assertTrue(callers.contains("sp1.compiled.sample.main.AT-LEVEL"), callers);
  }

  @Test
  void interpretersShareNoConstant() {
    replies(compiled(), "(rplaca (constants) 0)");
    assertEquals(List.of("1.5"), replies(compiled(), "(car (constants))"));
  }

  @Test
  void aCompiledLoopCountsItsSteps() {
    Interpreter lisp = compiled();
    assertEquals(Optional.empty(), lisp.callWithin(1_000, lisp.procedure(Symbol.of("SPINNING"))));
  }

  @Test
  void theBuildNamesAFileThatItCannotCompile() {
    LispCompiler compiler = new LispCompiler(new Interpreter());
    compiler.add("sp1/old", "(defun f () (prog () (return 1)))");
    assertEquals(
        "sp1/old.lisp: ERROR: PROG IS NOT COMPILED",
        assertThrows(IllegalArgumentException.class, compiler::classes).getMessage());
  }
}
