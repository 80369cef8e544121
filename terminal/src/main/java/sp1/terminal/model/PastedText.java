package sp1.terminal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import sp1.transcript.Transcript;

/** Lets a file of commands or a transcript be pasted: picks out of its lines those to be sent. */
final class PastedText {
  /** A pattern for a tab or any kind of space. */
  static final String BLANK = "[\\t\\p{Zs}]";

  private static final Pattern COMMENT = Pattern.compile("#(?!').*|" + BLANK + "*#" + BLANK + ".*");

  /** The rows that answered a line with a prompt, which the paste may be about to repeat. */
  private final Deque<String> replies = new ArrayDeque<>();

  private boolean prompted;

  static boolean isComment(String keys) {
    return COMMENT.matcher(keys).matches();
  }

  /** Notes a row that the host has printed. */
  void printed(Line line) {
    if (prompted) {
      replies.add(line.text().strip());
      line.underlined().forEach(column -> replies.add("_"));
    }
  }

  /** Whether the line only repeats the next row of the last reply, which is then passed. */
  boolean repeatsReply(String keys) {
    String text = Keyboard.strike(keys).strip();
    while (!text.isEmpty() && "".equals(replies.peek())) {
      replies.remove();
    }
    return text.equals(replies.peek()) && text.equals(replies.remove());
  }

  /** The line without a transcript's prompt. */
  String toSend(String keys) {
    Optional<String> afterPrompt = Transcript.typedText(keys);
    prompted = afterPrompt.isPresent();
    replies.clear();
    return afterPrompt.orElse(keys);
  }
}
