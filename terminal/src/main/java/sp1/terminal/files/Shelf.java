package sp1.terminal.files;

import java.util.List;

/** Where a conversation saves workspaces, and finds them again. */
public interface Shelf {
  boolean holds(String name);

  List<String> read(String name);

  /** Writes the text, and gives a notice that says what became of the file. */
  String save(String name, String text);

  /** The real files. Those named {@code inUse} are being written by the conversation itself. */
  static Shelf onDisk(TextFiles files, List<String> inUse) {
    return new Disk(files, inUse);
  }

  /** A shelf for a replay: it reads what this one has, and keeps what is saved in memory alone. */
  default Shelf rehearsal() {
    return new Rehearsal(this);
  }
}
