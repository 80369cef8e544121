package sp1.scratchpad;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Attention;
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

  /**
   * The refusal for any failure. A fault in a LISP function says where it happened.
   *
   * @throws Attention if it is that, which is no refusal
   */
  static Refusal of(Throwable failure) {
    if (failure instanceof Attention attention) {
      throw attention;
    }
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    LispError error = LispError.of(failure);
    return because(error.isLimit() ? String.valueOf(error.getMessage()) : error.report());
  }

  String reply() {
    return String.valueOf(getMessage());
  }

  /** Whether a failure is a fault in our Java, which may have left anything half done. */
  static boolean isFault(Throwable failure) {
    return !(failure instanceof Refusal || failure instanceof LispError);
  }

  boolean isForMemory() {
    return stopCause().filter(cause -> cause.startsWith("OUT OF MEMORY")).isPresent();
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
