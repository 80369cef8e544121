package sp1.terminal.session;

import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.model.Layout;
import sp1.transcript.Circumstances;
import sp1.transcript.Directive;

/** Something that takes down a conversation. */
public interface Paper {
  /** A line as the ball struck it; or, if it has a key that is not on the ball, as it was given. */
  void typed(String keys);

  /** The same, with the layout that says how a line that is as it was given would be struck. */
  default void typed(String keys, Layout layout) {
    typed(keys);
  }

  void reply(Row row);

  /** The host has answered the line, at this width. The command goes on if {@code continuing}. */
  default void answered(int width, boolean continuing) {}

  /** ATTN has taken back the lines of the command under way. */
  default void abandoned() {}

  /** A new part of the conversation, which starts in an empty workspace. */
  default void section(String heading) {}

  /** What a show tells its audience about the next line. It is no part of the conversation. */
  default void caption(String text) {}

  /** The replies to this line are ours and not 1971's, so they need not keep the pace. */
  default void hurry() {}

  /** Says how the lines that follow are taken. */
  default void directive(Directive directive) {}

  /** The line that is being answered has loaded or read this text. */
  default void fileRead(Fingerprint fingerprint) {}

  /** The line that is being answered has taken this from the machine. */
  default void met(Circumstances circumstances) {}

  /** The command under way has run out of time or memory, and has changed nothing. */
  default void stoppedWhole() {}

  /** A comment that keeps one of the circumstances of the next line. */
  default void enclosed(String comment) {}

  default void close() {}
}
