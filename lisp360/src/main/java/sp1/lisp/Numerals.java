package sp1.lisp;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways LISP 1.5 writes a number: 12, 1.5E3 and the octal 77Q2. */
public final class Numerals {
  private static final class Rare {
    static final Pattern REAL = Pattern.compile("[+-]?\\d+\\.\\d*([Ee][+-]?\\d+)?");
    static final Pattern OCTAL = Pattern.compile("([+-]?[0-7]+)Q(\\d{0,3})");
  }

  private Numerals() {}

  /** The number that {@code word} spells, if it spells one. */
  public static @Nullable Object parse(String word) {
    int start = signLength(word);
    if (start == word.length() || !isDigit(word.charAt(start))) {
      return null;
    }
    if (isInteger(word)) {
      BigInteger magnitude = Numbers.parse(word.substring(start));
      return Numbers.of(word.startsWith("-") ? magnitude.negate() : magnitude);
    }
    return word.contains(".") || word.contains("Q") ? realOrOctal(word) : null;
  }

  private static @Nullable Object realOrOctal(String word) {
    if (Rare.REAL.matcher(word).matches()) {
      return Numbers.real(Double.parseDouble(word));
    }
    Matcher octal = Rare.OCTAL.matcher(word);
    return octal.matches()
        ? Numbers.of(
            new BigInteger(octal.group(1), 8).shiftLeft(3 * Integer.parseInt("0" + octal.group(2))))
        : null;
  }

  static boolean isInteger(String word) {
    int start = signLength(word);
    int end = start;
    while (end < word.length() && isDigit(word.charAt(end))) {
      end++;
    }
    return end > start && end == word.length();
  }

  private static int signLength(String word) {
    return word.startsWith("+") || word.startsWith("-") ? 1 : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
