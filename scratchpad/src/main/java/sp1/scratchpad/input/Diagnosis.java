package sp1.scratchpad.input;

import java.util.List;
import sp1.scratchpad.input.Token.Kind;

/** Says in words why a line could not be read. */
final class Diagnosis {
  private Diagnosis() {}

  /** The cause of a failure at {@code index}, where any of {@code expected} would have done. */
  static String of(List<Token> tokens, int index, List<Item> expected) {
    Token token = tokens.get(index);
    boolean atEnd = token.kind() == Kind.END;
    String found =
        atEnd ? "THE LINE ENDS" : "FOUND " + token.text().replace('[', '<').replace(']', '>');
    if (wants(expected, "'") || wants(expected, "%")) {
      return found + " WHERE AN EXPRESSION SHOULD START";
    }
    if (wants(expected, "]")) {
      return found + " WHILE SCRIPTS ARE OPEN. FOR LESS THAN, PUT A BLANK BEFORE THE <";
    }
    if (!atEnd && wants(expected, "*") && (token.kind() != Kind.SIGN || token.is("("))) {
      return found + " WHERE AN OPERATOR SHOULD BE. A PRODUCT NEEDS ITS *";
    }
    if (wants(expected, ")")) {
      return found + " WHILE A BRACKET IS OPEN";
    }
    return found + (atEnd ? " TOO SOON" : ", WHICH CANNOT COME HERE");
  }

  private static boolean wants(List<Item> expected, String sign) {
    return expected.stream().anyMatch(new Item.Literal(sign)::equals);
  }
}
