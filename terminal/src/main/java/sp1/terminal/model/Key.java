package sp1.terminal.model;

/** A key of the modern keyboard. The character counts only for {@link Kind#CHARACTER}. */
public record Key(Kind kind, char character) {
  /** What the key is for. */
  public enum Kind {
    CHARACTER,
    RETURN,
    BACKSPACE,
    DELETE,
    LEFT,
    RIGHT,
    HOME,
    END,
    UP,
    DOWN,
    ERASE_LINE,
    END_OF_INPUT,
    ATTENTION,
    SPEED,
    ERASE_WORD,
    SEARCH,
    COMPLETE,
    WORD_LEFT,
    WORD_RIGHT
  }

  public static Key of(char character) {
    return new Key(Kind.CHARACTER, character);
  }

  public static Key of(Kind kind) {
    return new Key(kind, ' ');
  }
}
