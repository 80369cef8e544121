package sp1.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.TextFiles;

/** The files that the visitor has opened or saved. One that is saved is downloaded too. */
final class Cupboard implements Shelf {
  private final Map<String, String> texts = new HashMap<>();

  void put(String name, String text) {
    texts.put(key(name), text);
  }

  private static String key(String name) {
    return TextFiles.absolute(name).toString();
  }

  @Override
  public boolean holds(String name) {
    return texts.containsKey(key(name));
  }

  @Override
  public List<String> read(String name) {
    String text = texts.get(key(name));
    if (text == null) {
      throw new FileProblem(name, "no such file; open it on this page first");
    }
    return text.lines().toList();
  }

  @Override
  public String save(String name, String text) {
    return save(name, text, "the workspace");
  }

  @Override
  public String save(String name, String text, String what) {
    put(name, text);
    Page.tell("download", name, text);
    return "Saved " + what + " among your downloads, as " + name + ".";
  }
}
