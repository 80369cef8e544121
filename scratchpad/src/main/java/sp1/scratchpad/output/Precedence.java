package sp1.scratchpad.output;

import sp1.lisp.Cons;
import sp1.lisp.Numbers;

/** How tightly an expression holds together, loosest first, as in the input grammar. */
public enum Precedence {
  OR,
  AND,
  NOT,
  RELATION,
  WHERE,
  IF,
  SUM,
  NEGATIVE,
  /** An operator-form, which takes in the whole of any term to its right. */
  OPERATOR,
  PRODUCT,
  POWER,
  PRIMARY;

  static Precedence of(Object expression) {
    if (Numbers.isInteger(expression)) {
      return Numbers.compare(expression, 0L) < 0 ? NEGATIVE : PRIMARY;
    }
    return switch (operator(expression)) {
      case ":OR" -> OR;
      case ":AND" -> AND;
      case ":NOT" -> NOT;
      case "=", "<", ">", "<=", ">=", ":IN", ":INTEGER", ":CONSTANT", ":LOCAL" -> RELATION;
      case ":WHERE", ":SPELLED-LOOSELY" -> WHERE;
      case ":IF" -> IF;
      case "+", ":DOTTED-SUM" -> SUM;
      case "-" -> NEGATIVE;
      case ":SUM", ":PROD", ":INT", ":DF" -> OPERATOR;
      case "*", "/", "//", ":DOTTED-PRODUCT" -> PRODUCT;
      case "**" -> POWER;
      case ":NOTATION" -> Layout.in(expression).precedence();
      default -> PRIMARY;
    };
  }

  /** The head of a list, or "" for an atom. */
  static String operator(Object expression) {
    return expression instanceof Cons list ? list.car.toString() : "";
  }

  public boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
