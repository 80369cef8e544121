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
}
