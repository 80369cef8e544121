package sp1.tests.translators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sp1.tests.support.Run;

class SemipalTest {
  private static final Path BOOKS = Path.of("src/test/resources/semipal");
  private static final String OPENING = "0 x := ---\nx y := ---\nx,y p := PN\n";

  /** With power a primitive notion, and n for m. */
  private static String firstBookMended() throws IOException {
    return Files.readString(BOOKS.resolve("first-as-scanned.book"))
        .replace("power\t:=\t—", "power := PN")
        .replace("(m,", "(n,");
  }

  @Test
  void theMisprintsOfTheFirstBookAreFoundInTurn() throws IOException {
    String book = Files.readString(BOOKS.resolve("first-as-scanned.book"));
    assertEquals(
        List.of("line 11: rule (v) is broken: the block opener power takes no arguments"),
        faults(book));
    assertEquals(
        List.of("line 11: rule (v) is broken: m is not an earlier identifier"),
        faults(book.replace("power\t:=\t—", "power := PN")));
  }

  @Test
  void theSecondBookBreaksTwoOfThePapersOwnRules() throws IOException {
    assertEquals(
        List.of(
            "line 8: rule (v) is broken: y is not in the indicator string",
            "line 10: rule (iv) is broken: w needs x,w in that order"),
        faults(Files.readString(BOOKS.resolve("second-as-scanned.book"))));
  }

  private static List<String> faults(String book) {
    Run run = Run.typing(book, "semipal", "-");
    assertEquals(1, run.status());
    return run.out().lines().filter(line -> line.startsWith("line ")).toList();
  }

  @Test
  void aLineGetsItsCompletionNormalFormAndReducedString() throws IOException {
    Run run =
        Run.typing(
            firstBookMended() + "n,x,y h := prod(y,power)\nn,x,y k := d(x,x)", "semipal", "-");
    assertEquals(0, run.status());
    String ending =
        """
        n,y g := e(d)
            completion: e(n,d)
            normal form: prod(power(n,power(n,y)),power(n,y))
            reduced indicator string: n,y
        n,x,y h := prod(y,power)
            completion: prod(y,power)
            normal form: prod(y,power(n,x))
            reduced indicator string: n,x,y
        n,x,y k := d(x,x)
            completion: d(x,x)
            normal form: power(x,x)
            reduced indicator string: x
        """;
    assertTrue(run.out().endsWith(ending), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x q := p(; (i)",
        "p q := PN; (iii)",
        "x,x q := PN; (iii)",
        "y q := PN; (iv)",
        "y,x q := PN; (iv)",
        "x q := p; (v)",
        "x q := p(x,x,x); (v)",
        "x q := q; (v)"
      })
  void aBrokenRuleIsNamed(String line, String rule) {
    assertTrue(faults(OPENING + line).get(0).startsWith("line 4: rule " + rule + " is broken"));
  }

  @Test
  void equivalenceIsDecided() throws IOException {
    assertEquals(
        0,
        Run.typing(firstBookMended(), "semipal", "-", "--equal", "g", "prod(d(d),power(y))")
            .status());
    Run different = Run.typing(firstBookMended(), "semipal", "--equal", "e", "f", "-");
    assertEquals(1, different.status());
    assertTrue(different.out().endsWith("\nnot equivalent\n"));
  }

  @Test
  void substitutionIsSimultaneous() {
    assertEquals(
        0,
        Run.typing(OPENING + "x,y swap := p(y,x)", "semipal", "-", "--equal", "swap(y,x)", "p")
            .status());
  }

  @Test
  void hugeNormalFormsAreComparedWithoutBeingWrittenOut() {
    String doublings =
        IntStream.range(0, 100)
            .mapToObj(i -> "x d" + (i + 1) + " := p(d" + i + ",d" + i + ")\n")
            .collect(Collectors.joining());
    assertEquals(
        0,
        Run.typing(
                OPENING + "x d0 := x\n" + doublings,
                "semipal",
                "-",
                "--equal",
                "d100",
                "p(d99,d99(x))")
            .status());
  }
}
