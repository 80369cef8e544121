package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

/** Random conditions, against truth tables and sample points. */
class ProofTest {
  private final Random random = new Random(1974);

  private record Formula(String text, Predicate<double[]> test) {}

  @Test
  void propositionsAgreeWithTheirTruthTables() {
    assertAgreement(new Workspace(), this::proposition, grid(0, 1, 1));
  }

  @Test
  void relationsAgreeWithSamplePoints() {
    assertAgreement(new Workspace(), this::relation, grid(-5, 5, 0.25));
  }

  @Test
  void relationsAgreeWithSamplePointsInTheRanges() {
    List<double[]> points =
        grid(-5, 5, 0.25).stream().filter(p -> p[0] > p[1] && p[1] >= p[2]).toList();
    assertAgreement(new Workspace("x>y", "y>=z"), this::relation, points);
  }

  /** The points are to meet every region that the simple conditions mark out. */
  private void assertAgreement(Workspace workspace, Supplier<Formula> atom, List<double[]> points) {
    int decided = 0;
    for (int trial = 0; trial < 150; trial++) {
      Formula formula = formula(3, atom);
      String expected =
          points.stream().allMatch(formula.test())
              ? "1"
              : points.stream().noneMatch(formula.test()) ? "0" : "open";
      String reply = workspace.type(formula.text());
      assertEquals(expected, reply.matches(".*[xyzXYZ].*") ? "open" : reply, formula.text());
      decided += expected.equals("open") ? 0 : 1;
    }
    assertTrue(decided >= 10, "only " + decided + " were decided");
  }

  private Formula formula(int depth, Supplier<Formula> atom) {
    if (depth == 0) {
      return atom.get();
    }
    Formula a = formula(depth - 1, atom);
    Formula b = formula(depth - 1, atom);
    return switch (random.nextInt(3)) {
      case 0 -> new Formula("(" + a.text() + " & " + b.text() + ")", a.test().and(b.test()));
      case 1 -> new Formula("(" + a.text() + " or " + b.text() + ")", a.test().or(b.test()));
      default ->
          new Formula("(¬" + a.text() + " or " + b.text() + ")", a.test().negate().or(b.test()));
    };
  }

  private Formula proposition() {
    int k = random.nextInt(3);
    return random.nextBoolean()
        ? new Formula("(" + "xyz".charAt(k) + ")", p -> p[k] != 0)
        : new Formula("(¬" + "xyz".charAt(k) + ")", p -> p[k] == 0);
  }

  /** A multiple of a relation between one variable and another plus -1, 0 or 1. */
  private Formula relation() {
    int i = random.nextInt(3);
    int j = (i + 1) % 3;
    int gap = random.nextInt(3) - 1;
    int scale = 1 + random.nextInt(3);
    String relator = List.of("<", "<=", "=", ">=", ">").get(random.nextInt(5));
    String text =
        "(%d*%c %s %d*(%c+(%d)))"
            .formatted(scale, "xyz".charAt(i), relator, scale, "xyz".charAt(j), gap);
    return new Formula(
        text, p -> relator.contains(p[i] < p[j] + gap ? "<" : p[i] > p[j] + gap ? ">" : "="));
  }

  private static List<double[]> grid(double low, double high, double step) {
    List<double[]> points = new ArrayList<>();
    for (double x = low; x <= high; x += step) {
      for (double y = low; y <= high; y += step) {
        for (double z = low; z <= high; z += step) {
          points.add(new double[] {x, y, z});
        }
      }
    }
    return points;
  }
}
