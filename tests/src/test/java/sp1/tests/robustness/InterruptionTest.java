package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.tests.support.Workspace;

/** Work that is interrupted stops, wherever it is. Each of these would take minutes to end. */
class InterruptionTest {
  private static final int PATIENCE_MILLISECONDS = 20_000;
  private static final int PAUSE_MILLISECONDS = 5;

  private final Workspace workspace = new Workspace();

  private static boolean someThreadIsIn(String method) {
    return Thread.getAllStackTraces().values().stream()
        .anyMatch(frames -> Arrays.toString(frames).contains(method));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MultivariateFactorization.Factor | factor(((x*y+y*z+z*t+t*x+1)**12+x)*((x*z+y*t+2)**12+y))
          FactorInGF                       | factor(x**6000+3*x**2001+x+5)
          Lehmer.reduce                    | gcd(3**4000000+1,5**2800000+7)
          """)
  void noThreadWorksOnAfterAnInterrupt(String method, String line) throws InterruptedException {
    Thread typist = new Thread(() -> workspace.type(line));
    typist.start();
    while (!someThreadIsIn(method)) {
      assertTrue(typist.isAlive(), "The work never reached " + method + ".");
      Thread.sleep(PAUSE_MILLISECONDS);
    }
    typist.interrupt();
    typist.join();
    for (int waited = 0;
        waited < PATIENCE_MILLISECONDS && someThreadIsIn(method);
        waited += PAUSE_MILLISECONDS) {
      Thread.sleep(PAUSE_MILLISECONDS);
    }
    assertFalse(someThreadIsIn(method));
    assertEquals("2", workspace.type("length(factor((x*y+z+1)*(x*z+y*t+2)))"));
  }
}
