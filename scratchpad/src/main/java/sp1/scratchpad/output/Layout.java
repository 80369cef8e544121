package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.Precedence;
import sp1.scratchpad.input.Inverse;

/**
 * How a user's notation is set. It stands in a tree as (:NOTATION layout operand...).
 *
 * @param texts what stands before each operand, and after the last
 * @param places how tightly each operand must hold together to go without brackets
 * @param precedence how tightly the whole holds together
 */
record Layout(List<String> texts, List<Precedence> places, Precedence precedence) {
  private static final Symbol NOTATION = Symbol.of(":NOTATION");
  private static final Symbol SPELLED = Symbol.of(":SPELLED");
  private static final Symbol SPELLED_LOOSELY = Symbol.of(":SPELLED-LOOSELY");
  private static final Symbol OPERAND = Symbol.of(":OPERAND");
  private static final Layout BRACKETS =
      new Layout(List.of("(", ")"), List.of(Precedence.OR), Precedence.PRIMARY);

  /** A notation that ends in a dummy is bracketed as a factor, since the eye cannot see it end. */
  static Layout of(Inverse inverse) {
    List<String> texts = inverse.texts();
    List<Precedence> places = inverse.dummies().stream().map(dummy -> of(dummy.part())).toList();
    List<Precedence> bounds = new ArrayList<>(List.of(of(inverse.part())));
    if (texts.get(texts.size() - 1).isEmpty()) {
      Precedence last = places.get(places.size() - 1);
      bounds.add(last.isLooserThan(Precedence.POWER) ? Precedence.IF : Precedence.PRODUCT);
    }
    Precedence loosest = Collections.min(bounds);
    return new Layout(
        texts, places, loosest.isLooserThan(Precedence.PRODUCT) ? Precedence.IF : loosest);
  }

  private static Precedence of(Symbol part) {
    return switch (part.name()) {
      case "STATEMENT", "BOOLEAN" -> Precedence.OR;
      case "CONJUNCT" -> Precedence.AND;
      case "NEGATION" -> Precedence.NOT;
      case "RELATION" -> Precedence.RELATION;
      case "EXPRESSION" -> Precedence.WHERE;
      case "CONDITIONAL" -> Precedence.IF;
      case "ALGEBRAIC" -> Precedence.SUM;
      case "SIGNED-TERM" -> Precedence.NEGATIVE;
      case "TERM" -> Precedence.PRODUCT;
      case "FACTOR" -> Precedence.POWER;
      default -> Precedence.PRIMARY;
    };
  }

  static boolean isNotation(Object tree) {
    return Lists.isHeaded(tree, NOTATION);
  }

  /** The layout of a tree that is a notation. */
  static Layout in(Object tree) {
    return (Layout) Lists.nth(tree, 1);
  }

  /** A tree that is set in brackets wherever it stands. */
  static Object bracketed(Object tree) {
    return BRACKETS.around(List.of(tree));
  }

  /** Whether a tree is a notation that begins with a number. */
  static boolean startsWithNumber(Object tree) {
    return isNotation(tree) && Character.isDigit(Display.linear(tree).charAt(0));
  }

  /** The tree of this notation with these operands. */
  Object around(List<Object> operands) {
    return new Cons(NOTATION, new Cons(this, Lists.from(operands)));
  }

  Box set(Typesetter typesetter, List<Object> operands) {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Object operand = operands.get(i);
      Box box =
          runsTogether(i, operand)
              ? Typesetter.bracketed(typesetter.set(operand))
              : typesetter.set(operand, places.get(i));
      boxes.add(Box.row(Box.text(texts.get(i)), box));
    }
    boxes.add(Box.text(texts.get(operands.size())));
    return Box.row(boxes);
  }

  /** This notation as pieces of text and operands, which any typesetter can set. */
  Object spelled(List<Object> operands) {
    List<Object> pieces = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Object operand = operands.get(i);
      boolean loose =
          runsTogether(i, operand) || Trees.precedenceOf(operand).isLooserThan(places.get(i));
      pieces.add(texts.get(i));
      pieces.add(loose ? Lists.list(OPERAND, Lists.list(SPELLED_LOOSELY, operand)) : operand);
    }
    pieces.add(texts.get(operands.size()));
    pieces.removeIf(""::equals);
    return new Cons(
        precedence.isLooserThan(Precedence.POWER) ? SPELLED_LOOSELY : SPELLED, Lists.from(pieces));
  }

  private boolean runsTogether(int place, Object operand) {
    return isOpenAt(place) && isNotation(operand) && in(operand).isOpen();
  }

  /** Whether an operand lacks a sign on one side, so that (K!)! would run together as K!!. */
  private boolean isOpenAt(int operand) {
    return texts.get(operand).isBlank() || texts.get(operand + 1).isBlank();
  }

  private boolean isOpen() {
    return isOpenAt(0) || isOpenAt(places.size() - 1);
  }
}
