package sp1.scratchpad.output;

import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.nth;
import static sp1.scratchpad.output.Box.row;
import static sp1.scratchpad.output.Box.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.Printer;
import sp1.scratchpad.Precedence;

/** Sets an expression on one row, as text that the input translator reads back. */
class Typesetter {
  /** The expression, in brackets if it is looser than its place allows. */
  final Box set(Object expression, Precedence place) {
    Box box = set(expression);
    return Trees.precedenceOf(expression).isLooserThan(place) ? bracketed(box) : box;
  }

  Box set(Object expression) {
    if (!(expression instanceof Cons list)) {
      return text(atom(expression));
    }
    List<Object> operands = Lists.operands(list);
    Object first = nth(list, 1);
    return switch (list.car.toString()) {
      case "+", ":DOTTED-SUM" -> sum(operands);
      case "-" -> row(text("-"), set(first, Precedence.OPERATOR));
      case "*", ":DOTTED-PRODUCT" -> product(operands);
      case "/" -> quotient(first, operands.get(1));
      case "//" -> infix(first, "//", operands.get(1));
      case "**" -> power(first, operands.get(1));
      case ":SUM", ":PROD", ":INT", ":DF" -> operatorForm(OperatorForm.of(list));
      case ":VECTOR", ":LISTING" -> vector(operands);
      case ":ELEMENT" -> element(first, operands.subList(1, operands.size()));
      case ":DECIMAL" -> text(decimal(operands));
      case ":QUOTE" -> row(text("'"), set(first), text("'"));
      case ":REDUCE" -> row(text(first + "/"), set(operands.get(1), Precedence.PRIMARY));
      default -> logic(list, operands);
    };
  }

  private Box logic(Cons list, List<Object> operands) {
    String operator = list.car.toString();
    Object first = nth(list, 1);
    return switch (operator) {
      case ":OR" -> joined(operands, sign("OR"), Precedence.AND);
      case ":AND" -> joined(operands, sign("&"), Precedence.NOT);
      case ":NOT" -> row(text(sign("¬").strip()), set(first, Precedence.PRIMARY));
      case "=", "<", ">", "<=", ">=", ":IN" -> relation(operator, first, operands.get(1));
      case ":INTEGER", ":CONSTANT", ":LOCAL" ->
          row(set(first, Precedence.SUM), text(" " + word(operator)));
      case ":IF" -> conditional(operands);
      case ":WHERE" -> row(set(first, Precedence.WHERE), text(" WHERE "), set(operands.get(1)));
      case ":SET" -> bracketed(joined(operands, " | ", Precedence.OR));
      case ":AT" -> row(set(first, Precedence.SUM), text(":"), set(operands.get(1)));
      case ":FOR" -> comprehension(operands);
      default -> statement(list, operands);
    };
  }

  /** An IF is bracketed, except as the value of an equation where each IF has its ELSE. */
  private Box relation(String relator, Object left, Object right) {
    boolean bare = relator.equals("=") && !lacksElse(right);
    return row(
        set(left, Precedence.SUM),
        row(text(sign(word(relator))), set(right, bare ? Precedence.IF : Precedence.SUM)));
  }

  private static boolean lacksElse(Object expression) {
    return expression instanceof Cons list
        && Trees.operator(list).equals(":IF")
        && (Lists.operands(list).size() < 3 || lacksElse(nth(list, 3)));
  }

  private Box statement(Cons list, List<Object> operands) {
    Object first = nth(list, 1);
    return switch (list.car.toString()) {
      case ":BLOCK" -> row(text("BEGIN "), joined(operands, "; ", Precedence.OR), text(" END"));
      case ":COMMAND" ->
          row(
              text(isNil(first) ? "" : first + ") "),
              joined(operands.subList(1, operands.size()), ", ", Precedence.OR));
      case ":ASSERT", ":BARE" -> set(first);
      case ":SPELLED", ":SPELLED-LOOSELY" -> row(operands.stream().map(this::set).toList());
      case ":OPERAND" -> set(first, Precedence.PRIMARY);
      case ":RETURN" -> row(text("RETURN "), set(first));
      case ":GO" -> row(text("GO "), set(first), optional(" IF ", operands.get(1)));
      case ":NOTATION" -> Layout.in(list).set(this, operands.subList(1, operands.size()));
      default -> form(Form.of(list));
    };
  }

  String atom(Object atom) {
    String name = Printer.print(atom).toUpperCase(Locale.ROOT);
    return switch (name) {
      case ":DOTS" -> "...";
      case ":UNSPECIFIED", ":NOTHING" -> "";
      default -> name.replace("?", "");
    };
  }

  /** From the whole part, the digits after the point as an integer, and their number. */
  private static String decimal(List<Object> parts) {
    String digits = parts.get(1).toString();
    int places = Integer.parseInt(parts.get(2).toString());
    return parts.get(0) + "." + StringUtils.leftPad(digits, places, '0');
  }

  /** An infix sign with the blanks around it. */
  String sign(String sign) {
    return " " + sign + " ";
  }

  static String word(String keyword) {
    return keyword.replace(":", "");
  }

  static Box bracketed(Box box) {
    return row(text("("), box, text(")"));
  }

  final Box commas(List<Object> expressions) {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < expressions.size(); i++) {
      Box box = set(expressions.get(i));
      boxes.add(i + 1 < expressions.size() ? row(box, text(",")) : box);
    }
    return row(boxes);
  }

  final Box joined(List<Object> operands, String separator, Precedence place) {
    List<Box> boxes = new ArrayList<>();
    for (Object operand : operands) {
      Box box = set(operand, place);
      boxes.add(boxes.isEmpty() ? box : row(text(separator), box));
    }
    return row(boxes);
  }

  private Box sum(List<Object> terms) {
    return row(signedTerms(terms));
  }

  /** Each term but the first with its sign before it. */
  final List<Box> signedTerms(List<Object> terms) {
    List<Box> boxes = new ArrayList<>();
    for (Object term : terms) {
      if (boxes.isEmpty()) {
        boxes.add(set(term, Precedence.NEGATIVE));
      } else if (Trees.precedenceOf(term) == Precedence.NEGATIVE) {
        Object magnitude = term instanceof Cons ? nth(term, 1) : Numbers.subtract(0L, term);
        boxes.add(row(text(sign("-")), set(magnitude, Precedence.OPERATOR)));
      } else {
        boxes.add(row(text(sign("+")), set(term, Precedence.OPERATOR)));
      }
    }
    return boxes;
  }

  Box product(List<Object> factors) {
    return joined(factors, "*", Precedence.POWER);
  }

  Box quotient(Object numerator, Object denominator) {
    return infix(numerator, "/", denominator);
  }

  final Box infix(Object left, String operator, Object right) {
    boolean signedProduct =
        Trees.precedenceOf(left) == Precedence.NEGATIVE
            && !Trees.precedenceOf(left instanceof Cons ? nth(left, 1) : 1L)
                .isLooserThan(Precedence.PRODUCT);
    return row(
        signedProduct ? set(left) : set(left, Precedence.PRODUCT),
        row(text(operator), set(right, Precedence.POWER)));
  }

  Box power(Object base, Object exponent) {
    return row(set(base, Precedence.PRIMARY), text("**"), set(exponent, Precedence.PRIMARY));
  }

  Box form(Form form) {
    return row(text(atom(form.name())), scripts(form.scripts()), arguments(form));
  }

  final Box arguments(Form form) {
    return form.arguments().isEmpty() ? text("") : bracketed(commas(form.arguments()));
  }

  final Box scripts(List<List<Object>> groups) {
    List<Box> boxes = new ArrayList<>();
    for (List<Object> group : groups) {
      boxes.add(text(boxes.isEmpty() ? "<" : ";"));
      boxes.add(script(group));
    }
    return groups.isEmpty() ? text("") : row(row(boxes), text(">"));
  }

  /** A relation among scripts needs brackets, or its > would close them. */
  private Box script(List<Object> group) {
    return joined(group, ",", Precedence.WHERE);
  }

  Box element(Object vector, List<Object> indices) {
    return row(selected(vector), scripts(List.of(indices)));
  }

  final Box selected(Object vector) {
    String operator = Trees.operator(vector);
    return operator.equals(":VECTOR") || operator.equals(":LISTING")
        ? set(vector)
        : bracketed(set(vector));
  }

  Box operatorForm(OperatorForm form) {
    return row(operatorHead(form), set(form.body(), Precedence.OPERATOR));
  }

  final Box operatorHead(OperatorForm form) {
    Box upper = form.upper().isEmpty() ? text("") : row(text(";"), script(form.upper()));
    return row(text(form.word() + "<"), lowerScript(form), upper, text(">"));
  }

  final Box lowerScript(OperatorForm form) {
    Object limit = form.lowerLimit();
    return row(
        commas(form.variables()),
        limit == null ? text("") : row(text("="), set(limit, Precedence.SUM)));
  }

  /** A vector of one element shows its index, to tell it from an expression in brackets. */
  private Box vector(List<Object> elements) {
    boolean lone = elements.size() == 1 && !Trees.operator(elements.get(0)).equals(":AT");
    return bracketed(lone ? row(text("1:"), commas(elements)) : commas(elements));
  }

  private Box conditional(List<Object> operands) {
    return row(
        set(operands.get(1), Precedence.SUM),
        row(text(" IF "), set(operands.get(0))),
        operands.size() < 3 ? text("") : row(text(" ELSE "), set(operands.get(2), Precedence.IF)));
  }

  private Box comprehension(List<Object> operands) {
    return bracketed(
        row(
            set(operands.get(0)),
            row(
                text(" FOR "),
                set(operands.get(1)),
                text(" IN "),
                set(operands.get(2), Precedence.SUM)),
            optional(" | ", operands.get(3))));
  }

  private Box optional(String lead, Object expression) {
    return isNil(expression) ? text("") : row(text(lead), set(expression));
  }
}
