package sp1.terminal.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** From what a modern keyboard or file holds to what the ball strikes, and the host receives. */
public final class Keyboard {
  /** Keys, and what is struck for each of them. A blank marks a side that needs one. */
  public record Substitution(String keys, String struck) {}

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

  private static final String SUPERSCRIPTS = "²³";

  /** These stand for SCRATCHPAD's arithmetic, so a deck or a book keeps them as they are. */
  private static final String ARITHMETIC = "·⋅÷π√≠" + SUPERSCRIPTS;

  /** A root sign before a lone number or name, where there is no doubt how far it reaches. */
  private static final Pattern SIMPLE_ROOT =
      Pattern.compile(
          "√ *+(-? *+(?:[0-9.]++|π|[A-Za-z][A-Za-z0-9]*+))(?!,\\d{3}|[<\\[A-Za-z0-9π@]| *([(²³^{]|\\*\\*))");

  private Keyboard() {}

  /** What a key strikes; null if it is not on the ball and has no substitute. */
  private static @Nullable String struck(int key) {
    if (Ball.prints(key)) {
      return Character.toString(key);
    }
    if (key == '\t' || Character.isSpaceChar(key)) {
      return " ";
    }
    for (Substitution substitution : SUBSTITUTIONS) {
      if (substitution.keys().indexOf(key) >= 0) {
        return substitution.struck();
      }
    }
    return null;
  }

  public static boolean accepts(int key) {
    return struck(key) != null;
  }

  /** The index of the first key that is not accepted, or -1. */
  public static int firstForeign(String keys) {
    for (int i = 0; i < keys.length(); i++) {
      if (!accepts(keys.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The text that the keys leave on the paper, with a question mark for each foreign one. */
  public static String strike(String typed) {
    String keys = typed.indexOf('√') < 0 ? typed : SIMPLE_ROOT.matcher(typed).replaceAll("√($1)");
    StringBuilder paper = new StringBuilder(keys.length());
    int previous = ' ';
    for (int i = 0; i < keys.length(); i = keys.offsetByCodePoints(i, 1)) {
      paper.append(after(previous, keys.codePointAt(i)));
      previous = keys.codePointAt(i);
    }
    return paper.toString();
  }

  private static String shown(int key) {
    return Objects.requireNonNullElse(struck(key), "?");
  }

  /**
   * What a key strikes after another. A substituted word is parted from its neighbour by one blank,
   * where it needs one, and raised digits make one exponent.
   */
  static String after(int previous, int key) {
    String before = shown(previous);
    String struck = shown(key);
    boolean raised = SUPERSCRIPTS.indexOf(previous) >= 0;
    if (raised && SUPERSCRIPTS.indexOf(key) >= 0) {
      return Strings.CS.removeStart(struck, "**");
    }
    if (before.length() == 1 && struck.length() == 1) {
      return struck;
    }
    char last = before.charAt(before.length() - 1);
    if (last == ' ') {
      return struck.stripLeading();
    }
    boolean joins = Character.isLetterOrDigit(struck.charAt(0)) || (raised && key == '.');
    return Character.isLetterOrDigit(last) && joins ? " " + struck : struck;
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
                        key < 128 || ARITHMETIC.indexOf(key) >= 0 ? null : struck(key),
                        Character.toString(key))));
    return plain.toString();
  }

  /** Such as U+00E9, since the ball cannot show it. */
  public static String nameOf(int key) {
    return String.format(Locale.ROOT, "U+%04X", key);
  }
}
