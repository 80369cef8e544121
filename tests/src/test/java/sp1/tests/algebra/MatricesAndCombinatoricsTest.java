package sp1.tests.algebra;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Workspace;

class MatricesAndCombinatoricsTest {
  @Property(tries = 12, seed = "1974")
  void determinantsOverComplexEntriesAgreeWithTheLibrary(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(3);
    String rows =
        sequence(
            IntStream.range(0, size).mapToObj(place -> row(random, size)).collect(joining(",")));
    Workspace library = new Workspace(")language 1974", "z(a,b)=a+b*w", "w literal", "w**2=-1");
    Workspace extended =
        new Workspace(
            ")language 1974",
            "type complex is <re:raf;im:raf>  ((re,im) literal)",
            "complex((/a,b/))=<re:a;im:b>  ((a,b) raf)",
            "z(a,b)=complex((/a,b/))",
            "u+v=z(u.re+v.re,u.im+v.im)  ((u,v) complex)",
            "u*v=z(u.re*v.re-u.im*v.im,u.re*v.im+u.im*v.re)  ((u,v) complex)",
            ")use matrices");
    extended.assertSame(
        library.type("det(" + rows + ")"),
        extended.type("d=%det(matrix(" + rows + ")); d.re+d.im*w"));
  }

  @Test
  void theCountsAreFallingFactorialsAndBinomialCoefficients() {
    Workspace workspace = new Workspace(")language 1974", ")use combinatorics");
    for (int n = 0; n <= 5; n++) {
      int arrangements = 1;
      int selections = 1;
      for (int k = 0; k <= n + 1; k++) {
        String scripts = "<" + k + "," + n + ">";
        assertEquals(
            arrangements + " ; " + selections,
            workspace.type("length(s" + scripts + "); length(q" + scripts + ")"));
        arrangements *= n - k;
        selections = selections * (n - k) / (k + 1);
      }
    }
  }

  @Test
  void theNamesOfTheUserAndOfThePackagesAreKeptApart() {
    Workspace workspace =
        new Workspace(
            ")language 1974",
            "a=5; j=7; s=1; f=2; n>9; k>9; (i,x) literal; special m; b integer",
            "poly=y+1",
            ")use matrices",
            ")use combinatorics");
    assertEquals("Y**2 - 2", workspace.type("det(matrix((/(/y,1/),(/2,y/)/)))"));
    assertEquals("-2", workspace.type("det(matrix((/(/1,2/),(/3,4/)/)))"));
    assertEquals("11 ; 6", workspace.type("e<2>((/1,2,3/)); length(s<2,3>)"));
    assertEquals("1 ; H(2) ; 5", workspace.type("h(x)=1; h(x); h(2); a"));
  }

  private static String row(Random random, int size) {
    return sequence(
        IntStream.range(0, size)
            .mapToObj(column -> "z(" + random.nextInt(-5, 6) + "," + random.nextInt(-5, 6) + ")")
            .collect(joining(",")));
  }

  private static String sequence(String elements) {
    return "(/" + elements + "/)";
  }
}
