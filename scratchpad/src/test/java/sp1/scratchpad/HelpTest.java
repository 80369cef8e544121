package sp1.scratchpad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.lisp.Symbol;

class HelpTest {
  private static final Evaluator EVALUATOR = new Evaluator();

  static Set<String> topics() {
    return new Help(EVALUATOR).topics().keySet();
  }

  @ParameterizedTest
  @MethodSource("topics")
  void everyExampleWorks(String topic) {
    List<String> lines = new Scratchpad(120).type(")help " + topic);
    assertFalse(lines.isEmpty());
    assertEquals(
        List.of(),
        lines.stream()
            .filter(line -> line.startsWith("CAN'T DO:") || line.strip().equals("_"))
            .toList());
  }

  @Test
  void everyFormOfTheLibraryHasATopic() throws IOException {
    Set<String> topics = topics();
    List<String> missing =
        Pattern.compile("[A-Z][A-Z0-9]*")
            .matcher(
                String.join("", LispSourceTest.lispSources().values()).toUpperCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .distinct()
            .filter(name -> EVALUATOR.holds("GET", Symbol.of(name), Symbol.of("LIBRARY")))
            .filter(name -> !EVALUATOR.holds("GET", Symbol.of(name), Symbol.of("USUAL-NAME")))
            .filter(name -> !topics.contains(name))
            .toList();
    assertEquals(List.of(), missing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1971", "1974"})
  void eachLanguageHasASheetThatFitsTheScreen(String year) {
    Scratchpad scratchpad = new Scratchpad(0);
    scratchpad.type(")language " + year);
    List<String> sheet = scratchpad.type(")help");
    assertEquals(new Scratchpad(0).type(")help " + year), sheet);
    assertTrue(
        sheet.size() <= 21 && sheet.stream().allMatch(line -> line.length() <= 80),
        String.join("\n", sheet));
  }
}
