package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** A reply rests on counted work, so a busy machine gives the same one as an idle machine. */
class LoadTest {
  private static final List<String> PROBLEMS =
      List.of(
          "integrate(x**3*e**x*sin(x),x)",
          "integrate(sqrt(x**3+x+1),x)",
          "integrate(1/(2+cos(x)),x,0,2*pi)",
          "sum(1/(k*(k+2)),k,1,inf)",
          "limit((1+1/x)**x,x,inf)");

  @Test
  void repliesAreTheSameUnderLoad() {
    List<String> idle = replies();
    AtomicBoolean finished = new AtomicBoolean();
    for (int i = 0; i < 2 * Runtime.getRuntime().availableProcessors(); i++) {
      new Thread(() -> spinUntil(finished)).start();
    }
    try {
      assertEquals(idle, replies());
    } finally {
      finished.set(true);
    }
    assertTrue(idle.get(1).contains("INT<"), "One of the searches must give up.");
  }

  private static void spinUntil(AtomicBoolean finished) {
    while (!finished.get()) {
      Thread.onSpinWait();
    }
  }

  private static List<String> replies() {
    Workspace workspace = new Workspace();
    return PROBLEMS.stream().map(workspace::type).toList();
  }
}
