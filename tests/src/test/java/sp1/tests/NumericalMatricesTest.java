package sp1.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumericalMatricesTest {
  @Property(tries = 6, seed = "1971")
  void numbersAgreeWithFractionFreeEliminationOnMultiplesOfAnUnknown(@ForAll long seed) {
    Random random = new Random(seed);
    int inner = 5 + random.nextInt(3);
    Workspace workspace =
        new Workspace(
            "m=" + matrix(random, 8, 8),
            "s=" + matrix(random, 8, inner) + "*" + matrix(random, inner, 8));
    workspace.assertSame("det(x*m)/x**8", "det(m)");
    workspace.assertSame("1", "det(x*m*(1/m)+(1-x)*m**0)");
    workspace.assertSame("0", "rank(x*(1/(x*m))-1/m)");
    workspace.assertSame("rank(x*s)", "rank(s)");
    workspace.assertSame("0", "det(s)");
  }

  /** The matrix is a product of two triangles, whose diagonals are 1 and 1, 2, 3, and so on. */
  @Test
  void anOrderTooLargeForAWordToHoldARowsProductsIsReducedOnTheWay() {
    Workspace workspace =
        new Workspace(
            "(i,j) in (1,2,...,140)",
            "l=(i:(j:(1 if i=j else 0 if j>i else i*j**2-7*j)))",
            "u=(i:(j:(i if i=j else 0 if i>j else i**2*j-5*i)))");
    workspace.assertSame("prod<k=1;140>k", "det(l*u)");
  }

  @Property(tries = 10, seed = "1971")
  void productsOfNumbersAgreeWithThoseOfMultiplesOfAnUnknown(@ForAll long seed) {
    Random random = new Random(seed);
    Workspace workspace = new Workspace("a=" + matrix(random, 3, 4), "b=" + matrix(random, 4, 2));
    assertEquals(workspace.type("((x*a)*b)/x"), workspace.type("a*b"));
  }

  private static String matrix(Random random, int height, int width) {
    return IntStream.range(0, height)
        .mapToObj(i -> row(random, width))
        .collect(joining(",", "(", ")"));
  }

  private static String row(Random random, int width) {
    return IntStream.range(0, width)
        .mapToObj(j -> (random.nextInt(19) - 9) + "/" + (1 + random.nextInt(3)))
        .collect(joining(",", "(", ")"));
  }
}
