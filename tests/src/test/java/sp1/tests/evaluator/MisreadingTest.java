package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;

/** Input gets the result that was meant, or a notice that names the cause. */
class MisreadingTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          6÷2           => 3
          x²+1          => X**2 + 1
          2³²           => 4294967296
          2²0           => 1048576
          2·π           => 2*PI
          √4+√(9)*√x    => 3*X**(1/2) + 2
          √-4*√-1       => -2
          (1≠2)         => 1
          >>>1+1        => 2
          """)
  void aModernSignHasItsMeaning(String typed, String reply) {
    String mode = typed.startsWith(">") ? ">>> nat=0\n" : "nat=0\n";
    assertEquals(List.of(reply), Run.typing(mode + typed + "\n").replies());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2x              => A product needs its *: 2*x.
          2*6.626e-34     => A power of ten is written out: 6.626*10**-34.
          x²y             => A product needs its *
          x(x+1)          => x*(...)
          x:=3            => A single = makes a rule
          f(x):=x         => A single = makes a rule
          b:3             => A single = makes a rule
          intgrate(x,x)   => Did you mean integrate?
          slove(x=1,x)    => Did you mean solve?
          1+facter(6)     => Did you mean factor?
          taylor(sin(x),x,0,5) => taylor(e,x,5,0)
          √x²             => sqrt(x)
          sin x           => sin(x)
          √+4             => sqrt(x)
          1e5             => 1*10**5
          5!              => fact(5)
          [1,2,3]         => (1,2,3)
          help integrate  => )help
          (1+2            => while a bracket is open
          p+q=5           => is a sum without brackets
          help            => )help
          quit            => )quit
          abs(-3)         => absval(x)
          y=factorial(5)  => fact(n)
          expand(e)       => multiplied out already
          df(x^3,x)       => diff(e,x)
          plot(sin(x))    => plot(e,x,a,b)
          2.5 (x+1)       => 2.5*(x+1)
          1,000           => Write 1000.
          f(12,000,500)   => Write 12000500.
          (1,2,...)       => The iteration waits
          """)
  void aSlipDrawsANoticeThatStaysOffThePaper(String typed, String advice) {
    Run run = Run.typing(typed + "\n");
    assertTrue(run.err().contains(advice), run.err());
    assertTrue(run.replies().stream().allMatch(row -> row.equals(row.toUpperCase(Locale.ROOT))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abs(x)=x*x\nabs(2)",
        "abs(2), abs(x)=1",
        "help=1\nhelp",
        "integrate(x,x,0,1); declare(b,freeof(x))",
        "(1,100,200)",
        "f(x+1)+sinc(x)+gamma(x)+solve2(x)+f(f(x))",
        "facter(n)=n\nfacter(2)",
        "taylor(log(x),x,3,1); taylor(log(x),x,1,2); (b:3)",
        "1.10 return x",
        ">>> x**2\n 2\nX\n# note\n>>> 1+1\n2"
      })
  void whatWasMeantDrawsNoNotice(String lines) {
    assertEquals("", Run.typing(lines + "\n").err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=1\n>>> a\n", ">>> a\nA\nb=2\n", ">>> 1\n2+2\n"})
  void aCommandThatATranscriptDropsIsNamed(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("mixed.sp"), text);
    assertTrue(Run.of("run", file).err().contains("This line was not typed"));
    assertTrue(Run.typing(")read " + file + "\n").err().contains("This line was not typed"));
  }

  @Test
  void aLoadNamesACommandThatItDrops() throws IOException {
    Path file = Files.writeString(folder.resolve("mixed.sp"), "a=2\n>>> b=3\n");
    assertTrue(Run.typing(")load " + file + "\n").err().contains(":1: This line was not typed"));
    assertTrue(Run.of("check", file).err().contains(":1: This line was not typed"));
  }

  @Test
  void anUpdateWarnsOnlyOfAnAnswerThatBecomesARefusal() throws IOException {
    Path file = Files.writeString(folder.resolve("old.sp"), ">>> 1+1\n3\n>>> 1/0\n7\n>>> 2/0\n");
    Run run = Run.of("check", "--update", file);
    assertEquals("sp1: " + file + ":3: an answer was rewritten as a refusal\n", run.err());
    assertEquals(-1, run.out().indexOf('\u001b'));
  }

  private static String cards(String text, boolean numbered, String lineEnd) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                StringUtils.rightPad(lines.get(i), 72)
                    + (numbered ? String.format(Locale.ROOT, "SP%05d0", i + 1) : " ".repeat(8))
                    + lineEnd)
        .collect(Collectors.joining());
  }

  static Stream<Arguments> kindsOfFile() throws IOException {
    return Stream.of(
        Arguments.of("run", "a=2\n\nb=a+_\n1\n(¬b)+b\n"),
        Arguments.of("check", "# sums\n>>> x**2\n 2\nX\n"),
        Arguments.of("lisp", "CONS (A\nB)\n(PLUS 1 2)\n"),
        Arguments.of("semipal", "0 x := ---\nx f := PN\nx g := f(f)\n"),
        Arguments.of(
            "translate",
            "+++\nA TITLE;\n11,99,99,1;\n11 <W> = <I>;\n0;\n1;\n11 = W<OK>;\n0; 0;\n11; AB;\n0;\n+++\n"));
  }

  @ParameterizedTest
  @MethodSource("kindsOfFile")
  void cardImagesReadAsTheirText(String command, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), text);
    Run plain = Run.of(command, file);
    assertEquals(0, plain.status(), plain.out());
    for (String encoding : List.of("UTF-8", "IBM037")) {
      for (String image :
          List.of(cards(text, false, ""), cards(text, true, ""), cards(text, true, "\n"))) {
        Files.writeString(file, image, Charset.forName(encoding));
        assertEquals(plain, Run.of(command, file), encoding + ":\n" + image);
        assertEquals(plain, Run.of(command, file, "--cards"));
      }
    }
  }

  @Test
  void doubtfulCardsAreSettledByTheOption() {
    String sum = "1+".repeat(35) + "10" + "00000010\n";
    assertEquals(List.of("1000000045"), Run.typing(sum).replies());
    assertEquals(List.of("45"), Run.typing(sum, "--cards").replies());
    String mixed = "1\n2\n" + StringUtils.rightPad("3", 72) + "00000030\n";
    assertTrue(Run.typing(mixed).err().contains("-:3: columns 73 to 80 are read"));
    assertEquals(List.of("1", "2", "3"), Run.typing(mixed, "--cards").replies());
  }

  @Test
  void aRepeatedOptionTakesItsLastValue() {
    assertEquals(
        List.of("1" + "0".repeat(30)),
        Run.typing("10**30\n", "--width", 10, "--width", 0).replies());
  }
}
