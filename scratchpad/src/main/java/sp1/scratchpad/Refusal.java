package sp1.scratchpad;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.LispError;

/** A command that cannot be carried out. The message is the whole reply. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 300;

  /** The cause that a bare reply keeps for )why, or "". */
  final String why;

  Refusal(String reply, String why) {
    super(abbreviated(reply), null, false, false);
    this.why = abbreviated(why);
  }

  static Refusal because(String cause) {
    return new Refusal("CAN'T DO: " + cause, "");
  }

  /** A fault in a LISP function, rather than in the mathematics, says where it happened. */
  static Refusal of(LispError error) {
    return because(error.isLimit() ? String.valueOf(error.getMessage()) : error.report());
  }

  String reply() {
    return String.valueOf(getMessage());
  }

  Optional<String> stopCause() {
    return Stop.causeIn(reply());
  }

  private static String abbreviated(String text) {
    return text.length() <= LONGEST
        ? text
        : StringUtils.left(text, LONGEST / 2) + " ... " + StringUtils.right(text, LONGEST / 3);
  }
}
