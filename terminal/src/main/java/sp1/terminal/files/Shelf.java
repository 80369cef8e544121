package sp1.terminal.files;

import java.util.List;

/** Where a conversation saves workspaces, and finds them again. */
public interface Shelf {
  boolean holds(String name);

  List<String> read(String name);

  /** Writes the text, and gives a notice that says what became of the file. */
  String save(String name, String text);

  /** The same for a text that is not a workspace, and is {@code what}, such as "the picture". */
  default String save(String name, String text, String what) {
    return save(name, text);
  }

  /** Whether the conversation itself is being written to this file, so that nothing else may be. */
  default boolean isInUse(String name) {
    return false;
  }

  /** Whether the last line of a transcript is a typed one, and has no line end. */
  default boolean mayEndInCutCommand(String name) {
    return false;
  }

  /** The real files. Those named {@code inUse} are being written by the conversation itself. */
  static Shelf onDisk(TextFiles files, List<String> inUse) {
    return new Disk(files, inUse);
  }

  /** A shelf for a replay: it reads what this one has, and keeps what is saved in memory alone. */
  default Shelf rehearsal() {
    return new Rehearsal(this);
  }
}
