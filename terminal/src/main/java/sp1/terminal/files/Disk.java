package sp1.terminal.files;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** The shelf of real files. */
record Disk(TextFiles files, List<String> inUse) implements Shelf {
  @Override
  public boolean holds(String name) {
    return Files.exists(TextFiles.path(name));
  }

  @Override
  public List<String> read(String name) {
    return files.read(name);
  }

  @Override
  public String save(String name, String text) {
    if (inUse.stream().anyMatch(other -> TextFiles.isSame(name, other))) {
      return "Not saved: this conversation is already being written to " + name + ".";
    }
    Optional<String> kept = Replacement.keepingOld(name, text);
    return "Saved the workspace in "
        + name
        + "."
        + kept.map(old -> " " + Replacement.notice(name, old)).orElse("");
  }
}
