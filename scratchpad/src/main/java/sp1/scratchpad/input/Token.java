package sp1.scratchpad.input;

/**
 * A word or sign of a typed line.
 *
 * @param offset where it starts in the line
 * @param spaced whether a blank comes before it
 */
record Token(Kind kind, String text, int offset, boolean spaced) {
  /** A DUMMY stands, in the definition of an extension, for the item whose number is its text. */
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    DUMMY,
    END
  }

  /** Whether this is the given word, number or sign. */
  boolean is(String wanted) {
    return text.equals(wanted) && kind != Kind.STRING && kind != Kind.DUMMY;
  }

  Token withText(String replacement) {
    return new Token(kind, replacement, offset, spaced);
  }
}
