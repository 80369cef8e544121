package sp1.terminal.session;

import sp1.scratchpad.Row;

/** Something that takes down a conversation. */
public interface Paper {
  /** A line as the ball struck it; or, if it has a key that is not on the ball, as it was given. */
  void typed(String keys);

  void reply(Row row);

  /** The host has answered the line, at this width. The command goes on if {@code continuing}. */
  default void answered(int width, boolean continuing) {}

  /** ATTN has taken back the lines of the command under way. */
  default void abandoned() {}

  /** A new part of the conversation, which starts in an empty workspace. */
  default void section(String heading) {}

  default void close() {}
}
