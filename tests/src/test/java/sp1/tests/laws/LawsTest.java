package sp1.tests.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Numbers later give what numbers first give, and a loop is its unrolling. */
class LawsTest {
  private static final int TRIALS = Integer.getInteger("sp1.trials", 120);

  static List<Path> subjects() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/laws"))) {
      return files.filter(file -> !file.endsWith("common.txt")).sorted().toList();
    }
  }

  /** To leave everything unevaluated is no cure, so the answers are counted too. */
  @ParameterizedTest
  @MethodSource("subjects")
  void noWayGivesAnotherValue(Path subject) {
    Trials trials = new Trials(subject, Long.getLong("sp1.seed", 1971));
    trials.run(TRIALS);
    assertEquals("", String.join("\n", trials.faults()));
    int agreed = trials.count(Trials.Outcome.AGREED);
    assertTrue(agreed > TRIALS * 2 / 5, "only " + agreed + " were answered");
  }
}
