package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.input.Token.Kind;

/**
 * Splits upper-case text into the tokens of the 1974 language. An angle that may open scripts
 * becomes [, and one that may close them becomes ]. The grammar settles whether they do.
 */
final class Lexer1974 {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<string>'[^']*'|\"[^\"]*\")"
              + "|(?<name>(?:REMOVE-DUPLICATES|RANGE-CONVENTION)\\b|[A-Z](?:'(?=<)|[A-Z0-9]*))"
              + "|(?<number>(?<=[A-Z0-9)\\]}>]\\.)\\d+|\\d+(?:\\.\\d+)?"
              + "|(?<![A-Z0-9.()\\]}>])\\.\\d+)"
              + "|(?<= )(?:<->|->|<-)(?= )"
              + "|\\.\\.\\.|\\(/|/\\)|\\(\\.|\\.\\)|\\*\\*|//|¬=|[^ ]");

  /** A package may be written with the brackets that the ball lacks. */
  private static final Map<String, String> STRUCK =
      Map.of("[", "(/", "]", "/)", "{", "(.", "}", ".)");

  /** Words after which a bracket starts an operand, however many blanks come between. */
  private static final Set<String> LEADING_WORDS =
      Set.of(
          "WHERE",
          "IF",
          "THEN",
          "ELSE",
          "FOR",
          "IN",
          "IS",
          "NOT",
          "OR",
          "AND",
          "WHILE",
          "UNTIL",
          "UNLESS",
          "LET",
          "RETURN",
          "BEGIN",
          "UNION",
          "INTERSECT");

  private static final Set<String> LEADING_SIGNS =
      Set.of("( (/ (. [ < = + - * ** / // , ; : & ¬ ¬= % -> <- <->".split(" ", -1));

  private Lexer1974() {}

  /** The tokens of {@code text}, which starts at {@code origin} in its line. */
  static List<Token> tokens(String text, int origin) {
    List<Token> tokens = new ArrayList<>();
    Matcher found = TOKEN.matcher(text);
    while (found.find()) {
      int start = found.start();
      boolean spaced = start == 0 || text.charAt(start - 1) == ' ';
      Token previous = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
      boolean afterOperand = previous != null && endsOperand(previous);
      String word = STRUCK.getOrDefault(found.group(), found.group());
      if (word.equals("(") && afterOperand && start >= 2 && text.startsWith("  ", start - 2)) {
        tokens.add(new Token(Kind.NAME, "WHERE", origin + start, true));
      } else if (word.equals("<") && !spaced && takesScripts(previous)) {
        word = "[";
      } else if (word.equals(">") && !startsWord(text, found.end())) {
        word = "]";
      }
      tokens.add(new Token(kind(found), word, origin + start, spaced));
    }
    return tokens;
  }

  private static Kind kind(Matcher found) {
    if (found.group("string") != null) {
      return Kind.STRING;
    }
    if (found.group("name") != null) {
      return Kind.NAME;
    }
    return found.group("number") != null ? Kind.NUMBER : Kind.SIGN;
  }

  private static boolean startsWord(String text, int index) {
    return index < text.length() && Character.isLetterOrDigit(text.charAt(index));
  }

  private static boolean takesScripts(@Nullable Token token) {
    return token != null && (endsOperand(token) || token.is("UNION") || token.is("INTERSECT"));
  }

  private static boolean endsOperand(Token token) {
    return token.kind() == Kind.SIGN
        ? !LEADING_SIGNS.contains(token.text())
        : !LEADING_WORDS.contains(token.text());
  }
}
