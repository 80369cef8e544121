package sp1.terminal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A shelf that writes no file, and yet lets a replay load what it has saved. */
final class Rehearsal implements Shelf {
  private final Shelf beneath;
  private final Map<Path, List<String>> saved = new HashMap<>();

  Rehearsal(Shelf beneath) {
    this.beneath = beneath;
  }

  @Override
  public boolean holds(String name) {
    return saved.containsKey(TextFiles.absolute(name)) || beneath.holds(name);
  }

  @Override
  public List<String> read(String name) {
    List<String> lines = saved.get(TextFiles.absolute(name));
    return lines == null ? beneath.read(name) : lines;
  }

  @Override
  public String save(String name, String text) {
    saved.put(TextFiles.absolute(name), text.lines().toList());
    return "A replay writes no file, so " + name + " is as it was.";
  }
}
