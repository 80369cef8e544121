package sp1.tests.support;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.time.StopWatch;
import org.junit.jupiter.api.Assumptions;

/** An X server of its own, on which the built jar runs and xdotool works the keys and mouse. */
public final class VirtualDisplay implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Path folder;
  private final List<Process> programs = new ArrayList<>();
  private final Process server;
  private final String name;

  /** Programs will run in {@code folder}. The test is skipped if the tools are missing. */
  public VirtualDisplay(Path folder) throws IOException {
    if (!isInstalled("Xvfb") || !isInstalled("xdotool")) {
      assertNull(System.getenv("SP1_REQUIRE_ALL_TESTS"), "the window tests need Xvfb and xdotool");
      Assumptions.abort("Xvfb or xdotool is not installed, so this window test is skipped");
    }
    this.folder = folder;
    server =
        new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1600x1000x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader(StandardCharsets.UTF_8).readLine();
    assertNotNull(number, "Xvfb did not start");
    name = ":" + number;
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(StringUtils.split(System.getenv("PATH"), File.pathSeparator))
        .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
  }

  /** The command that runs the jar. The property sp1.classpath names classes to run instead. */
  public static String[] command(String... arguments) {
    String java = Path.of(SystemUtils.JAVA_HOME, "bin", "java").toString();
    String classes = System.getProperty("sp1.classpath");
    String[] start =
        classes == null
            ? new String[] {java, "-jar", Run.ROOT.resolve("terminal/target/sp1.jar").toString()}
            : new String[] {java, "-cp", classes, "sp1.terminal.cli.Main"};
    return ArrayUtils.addAll(start, arguments);
  }

  /** Starts the jar on this display. */
  public Process sp1(String... arguments) throws IOException {
    return start(command(arguments));
  }

  /** Starts a program on this display, with its errors among its output. */
  public Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("DISPLAY", name);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process program = builder.start();
    programs.add(program);
    return program;
  }

  /** What xdotool prints for these arguments. */
  public String xdotool(String... arguments) throws IOException, InterruptedException {
    Process tool = start(ArrayUtils.addFirst(arguments, "xdotool"));
    assertTrue(tool.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "xdotool did not finish");
    return new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }

  /** Waits for a window whose title matches, gives it the keyboard, and returns its id. */
  public String focus(String title) throws IOException, InterruptedException {
    String window = xdotool("search", "--sync", "--onlyvisible", "--limit", "1", "--name", title);
    // With no window manager, Java takes the keyboard only when it is clicked.
    xdotool("mousemove", "--window", window, "3", "40", "sleep", "0.5", "click", "1");
    xdotool("sleep", "0.3");
    return window;
  }

  /** Types the text, in which a line end is the return key. */
  public void type(String text) throws IOException, InterruptedException {
    xdotool("type", "--", text.replace('\n', '\r'));
  }

  /** Presses a key, such as "ctrl+c". */
  public void press(String key) throws IOException, InterruptedException {
    xdotool("key", key);
  }

  /** What a file in the folder holds, once that includes the text. */
  public String await(String file, String text) throws IOException, InterruptedException {
    Path path = folder.resolve(file);
    StopWatch watch = StopWatch.createStarted();
    String held = "";
    while (!held.contains(text) && watch.getDuration().compareTo(PATIENCE) < 0) {
      Thread.sleep(40);
      held = Files.exists(path) ? Files.readString(path) : "";
    }
    assertTrue(held.contains(text), "no \"" + text + "\" in\n" + held);
    return held;
  }

  @Override
  public void close() {
    programs.forEach(Process::destroyForcibly);
    server.destroy();
  }
}
