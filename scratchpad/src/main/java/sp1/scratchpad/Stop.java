package sp1.scratchpad;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command that the machine refused, and not the mathematics: it ran out of time, memory or stack.
 * It might succeed on another day, so a log must record that it did not.
 *
 * @param command its place on the typed line, from 1; or 0 if the line as a whole was stopped, as
 *     when it is too large to read
 * @param cause the reply after "CAN'T DO: "
 */
public record Stop(int command, String cause) {
  private static final Pattern REPLY =
      Pattern.compile(
          "CAN'T DO: (THE TIME LIMIT IS [\\d.]+ SECONDS?|OUT OF MEMORY.*"
              + "|RECURSION TOO DEEP FOR THE STACK)");

  /** The cause, if the reply is that of a stop. */
  public static Optional<String> causeIn(String replyRow) {
    Matcher reply = REPLY.matcher(replyRow);
    return reply.matches() ? Optional.of(reply.group(1)) : Optional.empty();
  }
}
