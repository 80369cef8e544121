package sp1.scratchpad.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import sp1.scratchpad.input.Token.Kind;

/** Splits upper-case text into tokens. */
final class Lexer {
  private static final List<String> LONG_SIGNS = List.of("...", "**", "//");

  private final String text;
  private int position;

  private Lexer(String text) {
    this.text = text;
  }

  /** The tokens of {@code text}, which starts at {@code origin} in its line. */
  static List<Token> tokens(String text, int origin) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    while (lexer.position < text.length()) {
      int start = lexer.position;
      if (text.charAt(start) == ' ') {
        lexer.position++;
      } else {
        Kind kind = lexer.scan();
        boolean spaced = start == 0 || text.charAt(start - 1) == ' ';
        tokens.add(new Token(kind, text.substring(start, lexer.position), origin + start, spaced));
      }
    }
    return tokens;
  }

  private Kind scan() {
    if (Character.isLetter(at(position))) {
      skipWhile(Character::isLetterOrDigit);
      return Kind.NAME;
    }
    if (Character.isDigit(at(position)) || startsFraction()) {
      skipWhile(Character::isDigit);
      if (startsFraction()) {
        position++;
        skipWhile(Character::isDigit);
      }
      return Kind.NUMBER;
    }
    int closingQuote = at(position) == '"' ? text.indexOf('"', position + 1) : -1;
    if (closingQuote >= 0) {
      position = closingQuote + 1;
      return Kind.STRING;
    }
    position += signLength();
    return Kind.SIGN;
  }

  private int signLength() {
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, position)) {
        return sign.length();
      }
    }
    return 1;
  }

  private boolean startsFraction() {
    return at(position) == '.' && Character.isDigit(at(position + 1));
  }

  private void skipWhile(IntPredicate test) {
    while (test.test(at(position))) {
      position++;
    }
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : ' ';
  }

  /** Tells script brackets, which become [ and ], from relators, which take a following =. */
  static List<Token> resolveAngles(List<Token> tokens) {
    List<Token> resolved = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>();
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.get(i);
      if (token.is(">") && "[".equals(open.peek())) {
        token = token.withText("]");
      } else if ((token.is("<") || token.is(">")) && isEqualsSignAt(tokens, i + 1)) {
        token = token.withText(token.text() + tokens.get(++i).text());
      } else if (token.is("<") && !token.spaced() && i > 0 && takesScripts(tokens.get(i - 1))) {
        token = token.withText("[");
      }
      track(token, open);
      resolved.add(token);
      i++;
    }
    return resolved;
  }

  private static boolean isEqualsSignAt(List<Token> tokens, int index) {
    return index < tokens.size() && tokens.get(index).is("=") && !tokens.get(index).spaced();
  }

  private static boolean takesScripts(Token token) {
    return token.kind() == Kind.NAME || token.kind() == Kind.DUMMY || token.is(")");
  }

  private static void track(Token token, Deque<String> open) {
    if (token.is("(") || token.is("[")) {
      open.push(token.text());
    } else if (token.is(")") || token.is("]")) {
      open.poll();
    }
  }
}
