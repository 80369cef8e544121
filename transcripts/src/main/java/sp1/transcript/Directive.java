package sp1.transcript;

import java.util.Optional;

/** A comment that tells a replay how the lines after it were taken. */
public enum Directive {
  /** The conversation is with the LISP alone. */
  LISP("lisp"),
  /** The conversation is with the LISP alone, in the System/360 dialect. */
  LISP_360("lisp 360"),
  /** The typed lines up to the next directive are the cards of a deck, which LISP read whole. */
  DECK("deck"),
  /** As for {@link #DECK}, but the cards go on from those before. */
  MORE_CARDS("more cards"),
  /** ATTN ended what was waiting for the keyboard: an iteration, or a LISP program. */
  ATTENTION("attention"),
  /** A later sitting starts here, so the conversation goes on even after )quit. */
  RESUMED("resumed");

  private final String line;

  Directive(String words) {
    line = "# sp1: " + words;
  }

  /** The directive that a line of a transcript is, if it is one. */
  public static Optional<Directive> of(String text) {
    for (Directive directive : values()) {
      if (directive.line.equalsIgnoreCase(text.strip())) {
        return Optional.of(directive);
      }
    }
    return Optional.empty();
  }

  /** The comment, with its line end. */
  public String text() {
    return line + "\n";
  }
}
