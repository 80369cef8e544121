package sp1.scratchpad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScratchpadTest {
  private final Scratchpad scratchpad = new Scratchpad(120);

  @Test
  void anInterruptTakesTheWholeLineBack() {
    scratchpad.type("1.1 go 1");
    Outcome outcome =
        scratchpad.type(
            "a=1; \"x!\"=\"x\", x primary; 2; procedure(1)",
            row -> Thread.currentThread().interrupt());
    assertEquals(Outcome.INTERRUPTED, outcome);
    assertEquals(List.of("A"), scratchpad.type("a"));
    assertEquals(List.of("3!", " _"), scratchpad.type("3!"));
  }

  @Test
  void aRefusalSparesTheOtherCommandsOfItsLine() {
    assertEquals(Outcome.REFUSED, scratchpad.type("a=1; (a,b)=1/0; b=a+1", row -> {}));
    assertEquals(List.of("3"), scratchpad.type("a+b"));
  }

  @Test
  void theTimeLimitEndsAnEndlessProcedure() {
    scratchpad.type("1.1 go 1");
    scratchpad.setTimeLimit(Duration.ofMillis(50));
    assertEquals(
        List.of("CAN'T DO: THE TIME LIMIT IS 0.05 SECONDS"), scratchpad.type("procedure(1)"));
  }

  @Test
  void anAbandonedContinuationIsForgotten() {
    scratchpad.type("x=_");
    scratchpad.abandon();
    scratchpad.type("5");
    assertEquals(List.of("5"), scratchpad.exchanges().stream().map(Exchange::typed).toList());
  }

  @Test
  void theEvaluatorCanBeRedefinedFromLisp() {
    List.of(")lisp", "(defun factorial-value (name n) 42)", ")back").forEach(scratchpad::type);
    assertEquals(List.of("42"), scratchpad.type("fact(3)"));
  }
}
