package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No form or operator shows an internal fault, whatever kind of value it is given. */
class MisuseTest {
  private static final int ROUNDS = Integer.getInteger("sp1.rounds", 4);

  @ParameterizedTest
  @ValueSource(ints = {1971, 1974})
  void noReplyIsAnInternalFault(int year) {
    Misuse misuse = new Misuse(year, Long.getLong("sp1.seed", 1), Duration.ofMillis(300));
    List<String> faults = new ArrayList<>();
    for (int round = 1; round <= ROUNDS; round++) {
      for (String template : misuse.templates()) {
        String line =
            round % 4 == 0 ? misuse.mathematicalInstance(template) : misuse.instance(template);
        misuse.faultOf(line).ifPresent(reply -> faults.add(line + "  =>  " + reply));
      }
    }
    assertEquals("", String.join("\n", faults));
  }
}
