package sp1.terminal.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** From what a modern keyboard or file holds to what the ball strikes, and the host receives. */
public final class Keyboard {
  /** The notice for a line that {@link #looksLikeCount}. */
  public static final String NOT_COUNTED =
      "A line that starts with # is a comment. For a count, write (#s).";

  private static final Pattern COUNT =
      Pattern.compile("#(?:[({\\[]|[A-Za-z]\\w*+(?! +\\w|[:,.])).*");

  /** Keys, and what is struck for each of them. A blank marks a side that needs one. */
  public record Substitution(String keys, String struck) {}

  /** Those of the language of 1971. */
  public static final List<Substitution> SUBSTITUTIONS =
      List.of(
          new Substitution("{", "("),
          new Substitution("}", ")"),
          new Substitution("[", "<"),
          new Substitution("]", ">"),
          new Substitution("∈", " in "),
          new Substitution("≤", " <= "),
          new Substitution("≥", " >= "),
          new Substitution("∧", " & "),
          new Substitution("∨", " or "),
          new Substitution("Σ∑", "sum"),
          new Substitution("Π∏", "prod"),
          new Substitution("∫", "int"),
          new Substitution("∂", "df"),
          new Substitution("∞", "inf"),
          new Substitution("~", "¬"),
          new Substitution("^", "**"),
          new Substitution("\\", "¢"),
          new Substitution("×", "*"),
          new Substitution("·⋅", "*"),
          new Substitution("÷", "/"),
          new Substitution("²", "**2"),
          new Substitution("³", "**3"),
          new Substitution("π", "pi"),
          new Substitution("√", "sqrt"),
          new Substitution("≠", "¬="),
          new Substitution("−–—‐‑", "-"),
          new Substitution("…", "..."),
          new Substitution("‘’", "'"),
          new Substitution("“”„", "\""));

  /** These stand for SCRATCHPAD's arithmetic, so a deck or a book keeps them as they are. */
  private static final String ARITHMETIC = "·⋅÷π√≠²³";

  private Keyboard() {}

  /** As {@link Layout#accepts}, in the language of 1971. */
  public static boolean accepts(int key) {
    return Layout.OF_1971.accepts(key);
  }

  /** As {@link #accepts}, but not for what only a dead key makes, such as â. */
  public static boolean acceptsAlone(int key) {
    return Layout.OF_1971.struckAlone(key) != null;
  }

  /** As {@link Layout#firstForeign}, in the language of 1971. */
  public static int firstForeign(String keys) {
    return Layout.OF_1971.firstForeign(keys);
  }

  /** As {@link Layout#strike}, in the language of 1971. */
  public static String strike(String typed) {
    return Layout.OF_1971.strike(typed);
  }

  /** The line that the host receives: {@code @} deletes a character, and {@code ¢} all so far. */
  public static String edited(String struck) {
    StringBuilder line = new StringBuilder(struck.length());
    for (int i = struck.lastIndexOf('¢') + 1; i < struck.length(); i++) {
      if (struck.charAt(i) == '@') {
        line.setLength(Math.max(0, line.length() - 1));
      } else {
        line.append(struck.charAt(i));
      }
    }
    return line.toString();
  }

  /** The text with a word processor's quotes, dashes and blanks made plain, and all else left. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            key ->
                plain.append(
                    Objects.requireNonNullElse(
                        key < 128 || ARITHMETIC.indexOf(key) >= 0
                            ? null
                            : Layout.OF_1971.struckAlone(key),
                        Character.toString(key))));
    return plain.toString();
  }

  /** Such as U+00E9, since the ball cannot show it. */
  public static String nameOf(int key) {
    return String.format(Locale.ROOT, "U+%04X", key);
  }

  /** Whether a line starts with # and an operand, as opposed to # and prose. */
  public static boolean looksLikeCount(String line) {
    return COUNT.matcher(line).matches();
  }
}
