package sp1.scratchpad.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import sp1.scratchpad.input.Token.Kind;

/** Says what was probably meant, where a line has a habit of today that 1971 does not share. */
public final class Advice {
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\w.])[1-9]\\d{0,2}(?:,\\d{3})+(?![\\w])");
  private static final Pattern POWER_OF_TEN = Pattern.compile("E((?: [-+] )?\\d+)\\b");
  private static final Set<String> FUNCTIONS =
      Set.of(
          "SIN", "COS", "TAN", "COT", "SEC", "CSC", "SINH", "COSH", "TANH", "ARCSIN", "ARCCOS",
          "ARCTAN", "LOG", "LN", "EXP", "SQRT", "ABSVAL", "FACT", "FACTOR", "DET");
  private static final Set<String> COMMANDS =
      Set.of("HELP", "QUIT", "SAVE", "LOAD", "READ", "UNDO", "CLEAR", "LIST", "REVERT");
  private static final Set<String> OWN_TO_1974 =
      Set.of(
          ("< % IF THEN ELSE WHERE IN IS NOT OR AND FOR WHILE UNTIL UNLESS DO LET RETURN BEGIN END"
                  + " CASES SYNTAX TYPE SPECIAL")
              .split(" ", -1));

  private static final Token START = new Token(Kind.SIGN, ";", 0, true);

  private Advice() {}

  /** A warning about a number with commas, such as 1,000, which the translator takes for two. */
  public static Optional<String> onThousands(String line) {
    if (line.indexOf(',') < 0) {
      return Optional.empty();
    }
    return THOUSANDS
        .matcher(line)
        .results()
        .filter(number -> number.group().contains(",0") || !isInBrackets(line, number.start()))
        .findFirst()
        .map(
            number ->
                "The comma in "
                    + number.group()
                    + " separates, so that is not one number. Write "
                    + StringUtils.remove(number.group(), ',')
                    + ".");
  }

  private static boolean isInBrackets(String line, int index) {
    String before = line.substring(0, index);
    return StringUtils.countMatches(before, '(') + StringUtils.countMatches(before, '<')
        > StringUtils.countMatches(before, ')') + StringUtils.countMatches(before, '>');
  }

  /** For the token at {@code index}, which could not be accepted for the given cause. */
  static String on(List<Token> tokens, int index, String cause) {
    Token found = tokens.get(index);
    Token before = index == 0 ? START : tokens.get(index - 1);
    if (COMMANDS.contains(tokens.get(0).text()) && index <= 2) {
      return "A system command starts with a bracket: )" + typed(tokens.get(0)) + ".";
    }
    return (index == 1 && before.is("<") ? onSign(START, before) : onSign(before, found))
        .or(() -> onNeighbours(before, tokens.subList(index, tokens.size())))
        .orElseGet(() -> sentence(cause));
  }

  /** As {@link #on}, but for the signs and words that mean something else in 1974. */
  static String of1974(List<Token> tokens, int index, String cause) {
    Token found = tokens.get(index);
    Token before = index == 0 ? START : tokens.get(index - 1);
    if (found.is("|")) {
      return "An absolute value is written absval(x), and a set {x | x > 0}.";
    }
    if (found.is(",") && tokens.subList(0, index).stream().anyMatch(it -> it.is("WHERE"))) {
      return "Several qualifiers go in brackets: where (x=1, y=2).";
    }
    return OWN_TO_1974.contains(found.text()) || OWN_TO_1974.contains(before.text())
        ? sentence(StringUtils.substringBefore(cause, ". A PRODUCT"))
        : on(tokens, index, cause);
  }

  private static Optional<String> onSign(Token before, Token found) {
    boolean afterOperand = before.kind() != Kind.SIGN || before.is(")");
    return Optional.ofNullable(
        switch (found.text()) {
          case "!" ->
              "A factorial is written fact("
                  + (afterOperand && !before.is(")") ? typed(before) : "n")
                  + "), and not-equal is ¬=.";
          case "<" ->
              afterOperand
                  ? null
                  : "A vector has round brackets, as in (1,2,3). [ ] and < > enclose scripts.";
          case "=" ->
              before.is("=") || before.is(":")
                  ? "A single = makes a rule, and in brackets it tests: (a=b)."
                  : null;
          case ":" -> afterOperand ? "A single = makes a rule, as in b=3 or f(x)=x**2." : null;
          case "|" -> "An absolute value is written absval(x), and a set (x|x > 0).";
          case "?" -> "Type )help for the language.";
          case "%" -> "The latest value is ws, and the integer quotient is a//b.";
          default -> null;
        });
  }

  /** Two operands side by side are a function and its argument, or else a product. */
  private static Optional<String> onNeighbours(Token before, List<Token> rest) {
    Token found = rest.get(0);
    boolean operand = found.kind() == Kind.NAME || found.kind() == Kind.NUMBER;
    if (operand && before.kind() == Kind.NAME && FUNCTIONS.contains(before.text())) {
      return Optional.of(
          "An argument needs its brackets: "
              + typed(before)
              + "("
              + (FUNCTIONS.contains(found.text()) ? "..." : typed(found))
              + ").");
    }
    return (operand || found.is("(")) && mayMultiply(before, found)
        ? Optional.of(onProduct(before, rest))
        : Optional.empty();
  }

  private static boolean mayMultiply(Token before, Token found) {
    return !Set.of("IF", "ELSE", "WHERE", "IN", "OR").contains(found.text())
        && (before.kind() != Kind.SIGN || before.is(")"));
  }

  /** The {@code rest} starts with the token that was found. */
  private static String onProduct(Token before, List<Token> rest) {
    Matcher power =
        POWER_OF_TEN.matcher(
            rest.stream().limit(3).map(Token::text).collect(Collectors.joining(" ")));
    return before.kind() == Kind.NUMBER && power.lookingAt()
        ? "A power of ten is written out: "
            + typed(before)
            + "*10**"
            + power.group(1).replaceAll("[ +]", "")
            + "."
        : "A product needs its *: " + operand(before) + "*" + operand(rest.get(0)) + ".";
  }

  private static String operand(Token token) {
    return token.kind() == Kind.SIGN ? "(...)" : typed(token);
  }

  private static String typed(Token token) {
    return StringUtils.abbreviate(token.text().toLowerCase(Locale.ROOT), 30);
  }

  /** A reply of 1971, in capitals, as sentences of today. */
  public static String sentence(String capitals) {
    return Arrays.stream(capitals.toLowerCase(Locale.ROOT).split("\\. ", -1))
        .map(StringUtils::capitalize)
        .collect(Collectors.joining(". ", "", "."));
  }
}
