package sp1.terminal.model;

/** The line that is being typed. */
interface Editor {
  void press(Key key);

  /** The line as it stands on the paper, with its margin. */
  Line line();

  /** The column of the carrier, from 0. */
  int column();

  boolean isEmpty();

  /** The keys to send, after which the editor is empty. */
  String take();

  /** The keys before the carrier, if this keyboard completes words. */
  default String beforeCursor() {
    return "";
  }

  /** Says what is being looked for among the earlier lines, or is "". */
  default String search() {
    return "";
  }

  /** Makes a line one that can be recalled. */
  default void remember(String keys) {}
}
