package sp1.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sp1.tests.support.Run;
import sp1.tests.support.Shell;

class EmbeddingTest {
  @Test
  void theManualsProgramPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Run.ROOT.resolve("docs/embedding.md"));
    Files.createSymbolicLink(folder.resolve("lib"), Run.ROOT.resolve("terminal/target"));
    Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("transcripts"));
    Shell shell = new Shell(folder);
    shell.write("Replaying.java", block(page, "java"));
    String path = "PATH='" + System.getProperty("java.home") + "/bin':$PATH; ";
    Run run = shell.run(path + block(page, "sh"), "");
    assertEquals(block(page, "text"), run.out(), run.err());
  }

  private static String block(String page, String language) {
    return StringUtils.substringBetween(page, "```" + language + "\n", "```");
  }
}
