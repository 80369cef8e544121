package sp1.scratchpad;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Interpreter;

/** Runs the files named *.test.lisp. With -Dlisp=TEXT, only those whose path holds the text. */
class LispUnitTest {
  @TestFactory
  List<DynamicTest> testFiles() throws IOException {
    String wanted = System.getProperty("lisp", "");
    List<DynamicTest> tests = new ArrayList<>();
    for (Map.Entry<String, String> file : LispSourceTest.lispTests().entrySet()) {
      if ((file.getKey() + ".lisp").contains(wanted)) {
        tests.addAll(testsIn(file.getKey(), file.getValue()));
      }
    }
    assertFalse(tests.isEmpty(), "No test file has " + wanted + " in its path.");
    return tests;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(expect nil)",
        "(expect-not 1)",
        "(expect-equal 1 2)",
        "(expect-value \"x\" 'y)",
        "(expect-refusal \"CAN'T DO\" 1)",
        "(given \"x=(\")",
        "(ratio 1 0)"
      })
  void anUnmetExpectationFails(String form) throws IOException {
    DynamicTest test = testsIn("sample.test", "(deftest \"Unmet\" " + form + ")").get(0);
    assertThrows(AssertionError.class, test.getExecutable());
  }

  /** Each DEFTEST runs after the vocabulary, and after the file's other forms that precede it. */
  private static List<DynamicTest> testsIn(String path, String source) throws IOException {
    List<Object> shared = new ArrayList<>(Reader.readAll(LispSourceTest.testVocabulary()));
    List<DynamicTest> tests = new ArrayList<>();
    for (Object form : Reader.readAll(source)) {
      if (Lists.isHeaded(form, Symbol.of("DEFTEST"))) {
        List<Object> forms = new ArrayList<>(shared);
        forms.add(form);
        String name = path + ".lisp: " + Lists.nth(form, 1);
        tests.add(dynamicTest(name, () -> run(name, path, forms)));
      } else {
        shared.add(form);
      }
    }
    return tests;
  }

  private static void run(String name, String path, List<Object> forms) {
    Interpreter lisp = new Evaluator().lisp;
    try {
      lisp.run(
          () -> {
            forms.forEach(form -> lisp.evalAsPartOf(path, form));
            return Symbol.NIL;
          });
    } catch (LispError error) {
      throw new AssertionError(name + ": " + error.getMessage(), error);
    }
  }
}
