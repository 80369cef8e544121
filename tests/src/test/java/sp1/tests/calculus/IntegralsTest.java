package sp1.tests.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sp1.tests.support.Workspace;

/** Each integral is differentiated back, and compared with its integrand at several numbers. */
class IntegralsTest {
  private static final Workspace WORKSPACE = new Workspace();
  private static final List<String> POINTS = List.of("3/7", "6/5", "23/7", "-2/7", "-9/4");

  private static Stream<String> lines(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/integrals", name)).stream().skip(1);
  }

  static Stream<String> exercises() throws IOException {
    return lines("exercises.txt");
  }

  static Stream<String> moses() throws IOException {
    return lines("moses.tsv");
  }

  static Stream<String> radicals() throws IOException {
    return lines("radicals.txt");
  }

  private static Stream<String> harder() throws IOException {
    return lines("harder.tsv");
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void anExerciseIsDone(String integrand) {
    assertIntegrates(integrand, "x");
  }

  @ParameterizedTest
  @MethodSource("moses")
  void anIntegralOfMosesIsDoneIfItIsElementary(String row) {
    String[] fields = row.split("\t");
    if (fields[3].equals("yes")) {
      assertIntegrates(fields[1], fields[2]);
    } else {
      assertTrue(WORKSPACE.type("integrate(" + fields[1] + "," + fields[2] + ")").contains("INT<"));
    }
  }

  @ParameterizedTest
  @MethodSource("radicals")
  void aRadicalIsIntegrated(String integrand) {
    assertIntegrates(integrand, "x");
  }

  /** Like those of Moses, these come from the Rubi project, under the licence beside them. */
  @Test
  void justTheListedHarderIntegralsAreDone() throws IOException {
    List<String> done = new ArrayList<>();
    for (String row : harder().toList()) {
      String[] fields = row.split("\t");
      String integral = integral(fields[1], fields[2]);
      if (!integral.contains("INT<") && isSomewhereReal(fields[1], fields[2])) {
        assertIsIntegral(integral, fields[1], fields[2]);
        done.add(fields[1]);
      }
    }
    assertEquals(lines("harder-done.txt").toList(), done);
  }

  private static boolean isSomewhereReal(String integrand, String variable) {
    return POINTS.stream().anyMatch(point -> isReal(integrand, values(variable, point)));
  }

  private static boolean isReal(String integrand, String values) {
    String value = WORKSPACE.type("approx(" + integrand + ",3)" + values);
    return !value.contains("CAN'T") && !value.contains("(-1)**");
  }

  private static String values(String variable, String point) {
    return ", a=7/4, b=2/3, c=5, n=3/2, " + variable + "=" + point;
  }

  private static String integral(String integrand, String variable) {
    return WORKSPACE.type("integrate(" + integrand + "," + variable + ")");
  }

  private static void assertIntegrates(String integrand, String variable) {
    assertIsIntegral(integral(integrand, variable), integrand, variable);
  }

  private static void assertIsIntegral(String integral, String integrand, String variable) {
    assertFalse(
        integral.contains("INT<") || integral.contains("CAN'T") || integral.contains("(-1)**"),
        integral);
    WORKSPACE.type("error=diff(" + integral + "," + variable + ")-(" + integrand + ")");
    Set<String> errors = new HashSet<>();
    for (String point : POINTS) {
      String values = values(variable, point);
      if (isReal(integrand, values)) {
        errors.add(WORKSPACE.type("approx(1+error,12)" + values));
      }
    }
    assertEquals(Set.of("1.00000000000"), errors, integral);
  }
}
