package sp1.scratchpad.output;

import sp1.lisp.Cons;
import sp1.lisp.Numbers;
import sp1.scratchpad.Precedence;

/** The outermost operator of a tree that prints. */
final class Trees {
  private Trees() {}

  static Precedence precedenceOf(Object expression) {
    if (Numbers.isInteger(expression)) {
      return Numbers.compare(expression, 0L) < 0 ? Precedence.NEGATIVE : Precedence.PRIMARY;
    }
    return switch (operator(expression)) {
      case ":OR" -> Precedence.OR;
      case ":AND" -> Precedence.AND;
      case ":NOT" -> Precedence.NOT;
      case "=", "<", ">", "<=", ">=", ":IN", ":INTEGER", ":CONSTANT", ":LOCAL" ->
          Precedence.RELATION;
      case ":WHERE", ":SPELLED-LOOSELY" -> Precedence.WHERE;
      case ":IF" -> Precedence.IF;
      case "+", ":DOTTED-SUM" -> Precedence.SUM;
      case "-" -> Precedence.NEGATIVE;
      case ":SUM", ":PROD", ":INT", ":DF" -> Precedence.OPERATOR;
      case "*", "/", "//", ":DOTTED-PRODUCT" -> Precedence.PRODUCT;
      case "**" -> Precedence.POWER;
      case ":NOTATION" -> Layout.in(expression).precedence();
      default -> Precedence.PRIMARY;
    };
  }

  /** The head of a list, or "" for an atom. */
  static String operator(Object expression) {
    return expression instanceof Cons list ? list.car.toString() : "";
  }
}
