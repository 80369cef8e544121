package sp1.tests.support;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.time.StopWatch;
import org.junit.jupiter.api.Assumptions;

/** The built jar on a real pseudo-terminal, which a tmux server of its own provides. */
public final class Pty implements AutoCloseable {
  public static final String SP1 =
      Path.of(SystemUtils.JAVA_HOME, "bin", "java")
          + " -XX:TieredStopAtLevel=1 -jar '"
          + Run.ROOT.resolve("terminal/target/sp1.jar")
          + "'";

  private static final Duration PATIENCE = Duration.ofSeconds(40);

  private final Path folder;

  /** Runs a shell command in {@code folder} on 80 columns by 24 rows. */
  public Pty(Path folder, String command) {
    if (!hasTmux()) {
      assertNull(System.getenv("SP1_REQUIRE_ALL_TESTS"), "the screen tests need tmux");
      Assumptions.abort("tmux is not installed, so this screen test is skipped");
    }
    this.folder = folder;
    tmux(
        "new-session",
        "-d",
        "-x",
        "80",
        "-y",
        "24",
        "-c",
        folder.toString(),
        command + "; echo ended $?; sleep 60");
  }

  private static boolean hasTmux() {
    return Arrays.stream(StringUtils.split(System.getenv("PATH"), File.pathSeparator))
        .anyMatch(place -> Files.isExecutable(Path.of(place, "tmux")));
  }

  public String tmux(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "SHELL", "/bin/sh"));
    try (InputStream output = builder.start().getInputStream()) {
      return new String(output.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public void press(String key) {
    tmux("send-keys", key);
  }

  /** Sends the text's bytes all at once, as a paste does. */
  public void paste(String text) throws IOException {
    tmux("load-buffer", Files.writeString(folder.resolve("paste"), text).toString());
    tmux("paste-buffer", "-r");
  }

  public String screen() {
    return tmux("capture-pane", "-p");
  }

  /** The screen, once it shows the text. */
  public String await(String text) throws InterruptedException {
    return await("\"" + text + "\"", screen -> screen.contains(text));
  }

  /** The screen, once it no longer shows the text. */
  public String awaitGone(String text) throws InterruptedException {
    return await("end of \"" + text + "\"", screen -> !screen.contains(text));
  }

  private String await(String description, Predicate<String> test) throws InterruptedException {
    StopWatch watch = StopWatch.createStarted();
    String screen = screen();
    while (!test.test(screen) && watch.getDuration().compareTo(PATIENCE) < 0) {
      Thread.sleep(40);
      screen = screen();
    }
    assertTrue(test.test(screen), "no " + description + " on\n" + screen);
    return screen;
  }

  @Override
  public void close() {
    tmux("kill-server");
  }
}
