package sp1.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The built jar on a real pseudo-terminal, which a tmux server of its own provides. */
final class Pty implements AutoCloseable {
  static final String SP1 =
      Path.of(System.getProperty("java.home"), "bin", "java")
          + " -jar '"
          + Run.ROOT.resolve("terminal/target/sp1.jar")
          + "'";

  private static final Duration PATIENCE = Duration.ofSeconds(40);

  private final Path folder;

  /** Runs a shell command in {@code folder} on 80 columns by 24 rows. */
  Pty(Path folder, String command) {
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

  String tmux(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "SHELL", "/bin/sh"));
    try (InputStream output = builder.start().getInputStream()) {
      return new String(output.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException("these tests need tmux", failure);
    }
  }

  void press(String key) {
    tmux("send-keys", key);
  }

  /** Sends the text's bytes all at once, as a paste does. */
  void paste(String text) throws IOException {
    tmux("load-buffer", Files.writeString(folder.resolve("paste"), text).toString());
    tmux("paste-buffer", "-r");
  }

  String screen() {
    return tmux("capture-pane", "-p");
  }

  /** The screen, once it shows the text. */
  String await(String text) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    String screen = screen();
    while (!screen.contains(text) && System.nanoTime() < deadline) {
      Thread.sleep(40);
      screen = screen();
    }
    assertTrue(screen.contains(text), "no \"" + text + "\" on\n" + screen);
    return screen;
  }

  @Override
  public void close() {
    tmux("kill-server");
  }
}
