package sp1.lisp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.lisp.eval.Interpreter;

class DictionariesTest {
  @ParameterizedTest
  @CsvSource({"(), *T*", "(a), *T*", "(a absent), *T*", "(b), NIL", "(a c), NIL"})
  void twoDictionariesAgreeOnTheKeysThatHaveNotChanged(String keys, String expected) {
    Interpreter lisp = new Interpreter();
    String test =
        """
        (let* ((old (dictionary-with (dictionary-with nil 'a '(1)) 'b '(2)))
               (new (dictionary-with (dictionary-with old 'b '(3)) 'c '(4))))
          (dictionaries-agree old new '%s))
        """;
    assertEquals(expected, lisp.eval(Reader.readAll(test.formatted(keys)).get(0)).toString());
  }
}
