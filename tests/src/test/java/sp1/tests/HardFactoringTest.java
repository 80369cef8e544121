package sp1.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Polynomials with many modular factors are factored, and long factoring can be stopped. */
class HardFactoringTest {
  private final Workspace workspace = new Workspace();

  private void assertFactors(int count, String polynomial) {
    assertEquals(String.valueOf(count), workspace.type("length(factor(" + polynomial + "))"));
    workspace.assertSame(polynomial, workspace.type("factor(" + polynomial + ")"));
  }

  @Test
  void eachDivisorOfTheOrderGivesOneFactor() {
    assertFactors(25, "(x**360-1)*(x+2)");
    assertFactors(16, "(x+1)**120-1");
  }

  /** Sixty has twelve divisors, and the last factor is irreducible by Eisenstein's criterion. */
  @Property(tries = 5, seed = "1971")
  void shiftedFactorsMultiplyBackAndAreAllFound(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    assertFactors(
        13, "((x+" + random.between(2, 5) + ")**60-1)*(3*x**" + random.between(2, 9) + "+2)");
  }

  @Test
  void interruptedWorkInRingsEnds() throws InterruptedException {
    Thread typist =
        new Thread(() -> workspace.type("factor(((x*y+y*z+z*t+t*x+1)**12+x)*((x*z+y*t+2)**12+y))"));
    typist.start();
    Optional<Thread> worker = Optional.empty();
    while (worker.isEmpty() && typist.isAlive()) {
      Thread.sleep(5);
      worker =
          Thread.getAllStackTraces().entrySet().stream()
              .filter(entry -> Arrays.toString(entry.getValue()).contains("Factorization.Factor"))
              .map(entry -> entry.getKey())
              .findAny();
    }
    typist.interrupt();
    worker.orElseThrow().join(2000);
    assertFalse(worker.orElseThrow().isAlive());
  }
}
