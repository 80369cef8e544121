package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import sp1.tests.support.Expressions;
import sp1.tests.support.Workspace;

/** Each form of everyday work is checked by its inverse, or by what defines it, on seeded input. */
class EverydayToolsTest {
  private static final int TRIALS = Integer.getInteger("sp1.trials", 6);
  private static final Pattern BLANK = Pattern.compile("\\$([A-Z])");

  /** What may fill each blank of a template. */
  private static final Map<String, String> CHOICES =
      Map.of(
          "K", "1 2 3 4 6",
          "Z", "-3 -2 -1 0 0 1 1 2 3",
          "R", "-7 12 22/7 -1/2 5/3 pi -sqrt(2) e sqrt(10) log(3)",
          "C", "1 2 -3 1/2 a -b a+1",
          "P", "$C*x+$Z $C*x**2+$Z*x+$C x**3+$C*x+$Z",
          "A", "$K*x $Z*x+y x-2*y $K*x+$Z*pi/2",
          "W", "sin($A) cos($A) sin($A)**2 cos($A)**3 sinh($K*x) cosh(x-2*y)",
          "M", "($Z,$Z),($Z,$Z) ($Z,$Z,0),($Z,$Z,0),($Z,$Z,$Z)");

  private static String filled(String template, Expressions random) {
    return BLANK
        .matcher(template)
        .replaceAll(
            blank -> {
              String choices = CHOICES.getOrDefault(blank.group(1), "");
              return "(" + filled(random.oneOf(choices.split(" ")), random) + ")";
            });
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/everyday-tools.txt", delimiter = '|')
  void theCheckHolds(String forms, String given, String check, String expected) {
    Expressions random = new Expressions(Long.getLong("sp1.seed", 1971));
    Workspace workspace = new Workspace();
    for (int i = 0; i < TRIALS; i++) {
      String line = filled(given, random);
      workspace.type(line);
      assertEquals(expected, workspace.type(check), forms + ": " + line);
    }
  }
}
