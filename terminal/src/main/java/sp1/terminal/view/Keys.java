package sp1.terminal.view;

import com.googlecode.lanterna.input.BasicCharacterPattern;
import com.googlecode.lanterna.input.KeyDecodingProfile;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sp1.terminal.model.Key;
import sp1.terminal.model.Key.Kind;

/** From Lanterna's key strokes to the typewriter's keys. */
public final class Keys {
  /** Keys that no keyboard has stand for the marks around a bracketed paste. */
  public static final KeyType PASTE_START = KeyType.F18;

  public static final KeyType PASTE_END = KeyType.F19;

  static final KeyDecodingProfile PASTE_MARKS =
      () -> List.of(mark(PASTE_START, "\u001b[200~"), mark(PASTE_END, "\u001b[201~"));

  private static final Map<KeyType, Kind> NAMED =
      Map.of(
          KeyType.Enter, Kind.RETURN,
          KeyType.Backspace, Kind.BACKSPACE,
          KeyType.Delete, Kind.DELETE,
          KeyType.ArrowLeft, Kind.LEFT,
          KeyType.ArrowRight, Kind.RIGHT,
          KeyType.ArrowUp, Kind.UP,
          KeyType.ArrowDown, Kind.DOWN,
          KeyType.Home, Kind.HOME,
          KeyType.End, Kind.END,
          KeyType.F2, Kind.SPEED);

  private static final Map<Character, Kind> CONTROL =
      Map.of(
          'a', Kind.HOME,
          'c', Kind.ATTENTION,
          'd', Kind.END_OF_INPUT,
          'e', Kind.END,
          't', Kind.SPEED,
          'r', Kind.SEARCH,
          'w', Kind.ERASE_WORD,
          'u', Kind.ERASE_LINE);

  private static final Map<Character, Kind> ALT = Map.of('b', Kind.WORD_LEFT, 'f', Kind.WORD_RIGHT);

  private Keys() {}

  private static BasicCharacterPattern mark(KeyType type, String sequence) {
    return new BasicCharacterPattern(new KeyStroke(type), sequence.toCharArray());
  }

  static boolean isHelp(KeyStroke stroke) {
    return stroke.getKeyType() == KeyType.F1 || isControl(stroke, 'k');
  }

  static boolean isControl(KeyStroke stroke, char letter) {
    return stroke.getKeyType() == KeyType.Character
        && stroke.isCtrlDown()
        && stroke.getCharacter() == letter;
  }

  /** A tab that is {@code pasted} is a blank, and one that is pressed completes a word. */
  static Optional<Key> of(KeyStroke stroke, boolean pasted) {
    if (stroke.getKeyType() == KeyType.Tab) {
      return Optional.of(pasted ? Key.of('\t') : Key.of(Kind.COMPLETE));
    }
    if (stroke.getKeyType() != KeyType.Character) {
      return Optional.ofNullable(NAMED.get(stroke.getKeyType())).map(Key::of);
    }
    if (stroke.isAltDown() && !stroke.isCtrlDown()) {
      return Optional.ofNullable(ALT.get(Character.toLowerCase(stroke.getCharacter())))
          .map(Key::of);
    }
    return stroke.isCtrlDown()
        ? Optional.ofNullable(CONTROL.get(stroke.getCharacter())).map(Key::of)
        : Optional.of(Key.of(stroke.getCharacter()));
  }
}
