package sp1.tests.algebra;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Workspace;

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

  /** The determinant of a product of triangles is that of their diagonals, which may have a 0. */
  @ParameterizedTest
  @CsvSource({
    "24, 1, 1",
    "30, i, 1",
    "30, 2, 1",
    "25, i-9, 1",
    "26, -268435399, 1",
    "24, i, 2**40+i",
    "8, x+i, 1",
    "9, i*x**2-1, x",
    "10, x-x*i, 2**70*x+1",
    "8, x**50+i, 1"
  })
  void aDeterminantIsThatOfItsTriangularFactors(int order, String diagonal, String scale) {
    Workspace workspace =
        new Workspace(
            "(i,j) in (1,2,...," + order + ")",
            "l=(i:(j:(1 if i=j else 0 if j>i else (i*j)//7-i)))",
            "u=(i:(j:(" + diagonal + " if i=j else 0 if i>j else (j-2*i)*(" + scale + "))))");
    workspace.assertSame("prod<k=1;" + order + ">(" + diagonal.replace('i', 'k') + ")", "det(l*u)");
  }

  /** Its determinant is a multiple of the first prime that is tried. */
  @Test
  void anUnluckyPrimeChangesNeitherRankNorInverse() {
    Workspace workspace =
        new Workspace("(i,j) in (1,2,...,9)", "m=(i:(j:(1+268435399*i if i=j else 1)))");
    workspace.assertSame("9", "rank(m)");
    workspace.assertSame("0", "rank(m*(1/m)-m**0)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((a,0,0),(0,b,c),(0,d,1))",
        "((a,0,1),(0,b,0),(0,0,c))",
        "((a,0,0),(0,b,0),(1,0,c))",
        "((0,a,0,0),(b,0,0,0),(0,0,0,1),(0,0,c,d))"
      })
  void aMatrixWithBlocksTimesItsInverseIsTheUnit(String matrix) {
    Workspace workspace = new Workspace("m=" + matrix);
    assertEquals(workspace.type("m**0"), workspace.type("m*(1/m)"));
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
