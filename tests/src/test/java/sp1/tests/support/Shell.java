package sp1.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs shell commands in a folder, where {@code sp1} is the built jar and keeps its state. */
public record Shell(Path folder) {
  /** The command, with what a shell needs to be told first. */
  public String prepared(String command) {
    return "export XDG_STATE_HOME='%s/state' LC_ALL=C.UTF-8; sp1() { %s \"$@\"; }; %s"
        .formatted(folder, Pty.SP1.replace(" -jar", " $JVM -jar"), command);
  }

  public Run run(String command, String input) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    Process process =
        new ProcessBuilder("sh", "-c", prepared(command))
            .directory(folder.toFile())
            .redirectInput(write(".in", input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  public String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
