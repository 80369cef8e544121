package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.terminal.model.Layout;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;

/** The option, the keys and the files of the language of 1974. */
class Terminal1974Test {
  @TempDir private Path folder;

  private static Run in1974(String input) {
    return Run.typing(input, "--language", "1974");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [a,{b}]          | (/a,(.b.)/)
          μa+µb            | %a+%b
          a⊆b              | a subset b
          x∉a∪b∩c          | x not in a union b intersect c
          ∀<i∈s>∃x         | all<i in s>some x
          a→b←c↔d          | a -> b <- c <-> d
          x ∈ [1] ∪ {2}    | x in (/1/) union (.2.)
          a → (b)          | a -> (b)
          a→  (b)          | a ->  (b)
          f(x)=[x]  (x∈s)  | f(x)=(/x/)  (x in s)
          """)
  void theKeysStrikeAsTheManualSays(String keys, String struck) {
    assertEquals(struck, Layout.OF_1974.strike(keys));
    assertEquals(struck, Layout.OF_1974.strike(struck));
  }

  @Test
  void theKeysFollowTheLanguage() {
    String paper = in1974("[1]\n[é]\n)lisp\n'a[2]\n)back\n)language 1971\nx[3]\nμ\n").out();
    for (String line : List.of("    (/1/)", "    (/?/)", "    'a<2>", "    x<3>", "U+03BC")) {
      assertTrue(paper.contains(line), paper);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--language 1975", "--language", "--language 1974 lisp"})
  void anyOtherLanguageIsBadUsage(String words) {
    assertEquals(2, Run.of((Object[]) words.split(" ")).status());
  }

  @Test
  void whatIsKeptReplaysWithoutTheOption() throws IOException {
    Path log = folder.resolve("log.txt");
    Path saved = folder.resolve("saved.txt");
    String input = "a=1; b=a+1; a=10\n[b]\n)save " + saved + "\n";
    Run first = Run.typing(input, "--language", "1974", "--transcript", "--log", log);
    Run.typing("[b]\n", "--language", "1974", "--resume", log);
    assertEquals(1, Files.readAllLines(log).stream().filter(">>> )language 1974"::equals).count());
    assertEquals(0, Run.of("check", log, saved, file("paper.txt", first.out())).status());
    assertEquals(List.of("11"), Run.typing(")load " + saved + "\nb+0\n").replies());
  }

  @Test
  void checkStartsEachTranscriptInTheLanguage() throws IOException {
    Path transcript = file("t.txt", ">>> a=1; b=a+1; a=10\n>>> b+0\n11\n");
    assertEquals(0, Run.of("check", "--language", "1974", transcript).status());
    assertEquals(1, Run.of("check", transcript).status());
  }

  @Test
  void aSavedWorkspaceOutlivesTheFileThatItUsed() throws IOException {
    Path own = file("Own@[1].sp", "# Café\n\ng(x)=x²\nf(x)=g(x)+length([x])\n");
    Path saved = folder.resolve("saved.txt");
    Path again = folder.resolve("again.txt");
    Path log = folder.resolve("log.txt");
    assertEquals(List.of("10"), in1974(")use " + own + "\nf(3)\n)save " + saved).replies());
    Files.delete(own);
    Run.typing(")load " + saved + "\n)save " + again + "\n");
    assertEquals(List.of("17"), Run.typing(")load " + again + "\nf(4)\n").replies());
    assertTrue(Run.typing("f(4)\n", "run", saved, "-", "--log", log).replies().contains("17"));
    assertEquals(0, Run.of("check", log).status());
  }

  @Test
  void aPackageUsesAFileBesideItAndASavedWorkspaceKeepsBoth() throws IOException {
    Path inner = file("Inner@1.sp", "g(x)=x²\n");
    Path outer = file("outer.sp", ")use Inner@1.sp\nf(x)=g(x)+1\n");
    Path saved = folder.resolve("saved.txt");
    Path log = folder.resolve("log.txt");
    Run.typing(")use " + outer + "\nf(3)\n)save " + saved, "--language", "1974", "--log", log);
    Files.delete(inner);
    assertEquals(List.of("17"), Run.typing(")load " + saved + "\nf(4)\n").replies());
    assertEquals(0, Run.of("check", log).status());
  }

  @Test
  void aCommentThatLooksLikeACountGetsANotice() throws IOException {
    Run run = in1974("s={a,b}\n#s\n# s\n#two words\n(#s)\n)use " + file("own", "#s\n"));
    assertEquals(List.of("2"), run.replies());
    assertEquals(2, run.err().lines().filter(line -> line.contains("(#s)")).count(), run.err());
    assertEquals("", Run.typing("#s\n").err());
  }

  @Test
  void aLogKeepsTheTextThatWasUsed() throws IOException {
    Path own = file("Own.sp", "k=1\n");
    Path log = folder.resolve("log.txt");
    Run.typing(")use " + own + "\nk+0\n", "--language", "1974", "--log", log);
    file("Own.sp", "k=3\n");
    assertEquals(0, Run.of("check", log).status());
  }

  @Test
  void aFileThatCannotBeUsedIsRefusedWithTheCause() throws IOException {
    assertTrue(in1974(")use " + folder.resolve("none")).out().contains("NO SUCH FILE"));
    assertTrue(in1974(")use " + file("odd", "a=1\nb=é\n")).out().contains("LINE 2 HAS U+00E9"));
    Run circle = in1974(")use " + file("self", ")use " + folder.resolve("self")));
    assertTrue(circle.out().contains("NONE OF IT IS KEPT"), circle.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --strict"})
  void theScreenStrikesEachKeyAsItIsTyped(String option) throws Exception {
    try (Pty pty = new Pty(folder, Pty.SP1 + " --speed 0 --language 1974" + option)) {
      pty.await("KEYBOARD FREE");
      pty.paste("μx ∉ [1]∪{");
      pty.await("    %x not in (/1/) union (.");
      pty.press("F1");
      pty.await("∩ intersect");
    }
  }
}
