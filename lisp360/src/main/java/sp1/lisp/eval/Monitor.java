package sp1.lisp.eval;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The cards that were meant for LISP 1.5's monitor, and the packets that they divide. */
final class Monitor {
  /** Starts a packet or ends the deck. */
  static final Pattern DIRECTION =
      Pattern.compile("(?i)(TEST|TST|SETSET|SET|FIN)( +[A-Z][^()]*)? *");

  /** Names the job. No doublet of the function * can look like this. */
  static final Pattern HEADING = Pattern.compile("(?i)\\* +(?!NIL *$)[A-Z0-9].*");

  private static final Pattern STOP = Pattern.compile("(?i) *STOP[ )]*");

  private Monitor() {}

  /** The cards between the next STOP and the next packet, if there are any. */
  static Optional<String> dataAfterStop(String cards) {
    List<String> data =
        cards
            .lines()
            .dropWhile(card -> !STOP.matcher(card).matches())
            .skip(1)
            .takeWhile(card -> !DIRECTION.matcher(card.strip()).matches())
            .toList();
    return data.stream().allMatch(card -> card.matches("[ )]*"))
        ? Optional.empty()
        : Optional.of(String.join("\n", data) + "\n");
  }
}
