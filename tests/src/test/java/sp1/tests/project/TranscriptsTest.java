package sp1.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.tests.support.Run;
import sp1.tests.support.Shell;

/** Replays the fixtures, and the examples of the README and the manual. */
public class TranscriptsTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```transcript\n(.*?)```");

  private static Stream<Path> files(String folder, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(Run.ROOT.resolve(folder))) {
      return paths
          .filter(path -> path.toString().endsWith(suffix) && !path.toString().contains("/target/"))
          .sorted()
          .toList()
          .stream();
    }
  }

  public static Stream<Path> fixtures() throws IOException {
    return files("transcripts", ".txt");
  }

  public static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), files("docs", ".md"));
  }

  public static List<String> examples(Path page) throws IOException {
    return EXAMPLE
        .matcher(Files.readString(page))
        .results()
        .map(example -> example.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void everyReplyMatches(Path fixture) {
    Run run = Run.of("check", fixture);
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sp1.fastPaths", "sp1.compiled"})
  void everyReplyIsTheSameWithAnAcceleratorOff(String property, @TempDir Path folder)
      throws Exception {
    String command = "JVM=-D%s=false; sp1 check '%s/transcripts' '%2$s/docs'";
    Run run = new Shell(folder).run(command.formatted(property, Run.ROOT), "");
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void theAppendixHasAllItsReplies() {
    assertEquals(
        "14 transcripts, 134 replies: 134 match, 0 differ\n",
        Run.of("check", Run.ROOT.resolve("transcripts/appendix")).out());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesMatchAndLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    if (!examples(page).isEmpty()) {
      Run run = Run.of("check", page);
      assertEquals(0, run.status(), run.out() + run.err());
    }
    for (Matcher link =
            Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                .matcher(text.replaceAll("(?s)```.*?```|`[^`]*`", ""));
        link.find(); ) {
      assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
    }
  }
}
