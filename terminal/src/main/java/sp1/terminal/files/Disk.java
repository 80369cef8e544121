package sp1.terminal.files;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import sp1.transcript.Transcript;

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
    return save(name, text, "the workspace");
  }

  @Override
  public String save(String name, String text, String what) {
    if (isInUse(name)) {
      return "Not saved: this conversation is already being written to " + name + ".";
    }
    Claim.requireFree(name);
    Optional<String> kept = Replacement.keepingOld(name, text);
    return "Saved "
        + what
        + " in "
        + name
        + "."
        + kept.map(old -> " " + Replacement.notice(name, old)).orElse("");
  }

  @Override
  public boolean isInUse(String name) {
    return inUse.stream().anyMatch(other -> TextFiles.isSame(name, other));
  }

  @Override
  public boolean mayEndInCutCommand(String name) {
    return Files.isRegularFile(TextFiles.path(name))
        && files.unadvised().open(name).unendedLine().flatMap(Transcript::typedText).isPresent();
  }
}
