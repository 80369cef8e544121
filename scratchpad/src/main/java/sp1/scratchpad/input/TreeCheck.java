package sp1.scratchpad.input;

import static sp1.lisp.Lists.isNil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** Keeps from the evaluator any tree of the user's making that is not one of its language. */
final class TreeCheck {
  private static final Set<String> MARKS = Set.of(":DOTS", ":NOTHING", ":UNSPECIFIED");
  private static final Set<String> MODES = Set.of("NIL", "<", ">", "<=", ">=");
  private static final Set<String> STATEMENTS =
      Set.of("=", "<", ">", "<=", ">=", ":IN", ":INTEGER", ":CONSTANT", ":LOCAL", ":AND");

  /** What each letter of a shape accepts. */
  private static final Map<Character, Predicate<Object>> OPERANDS =
      Map.of(
          'e', TreeCheck::isExpression,
          'o', tree -> isNil(tree) || isExpression(tree),
          'v', tree -> tree instanceof Symbol name && isName(name),
          'l', tree -> isListOf(tree, TreeCheck::isExpression),
          's', tree -> isListOf(tree, script -> isListOf(script, TreeCheck::isExpression)),
          'm', tree -> MODES.contains(tree.toString()),
          'r', tree -> tree.equals(Symbol.of("+")) || tree.equals(Symbol.of("*")),
          'a', tree -> tree instanceof Cons node && isStatement(node),
          'c', TreeCheck::isCommand,
          'x', tree -> true);

  /** The shapes of each head's operands, a letter for each. A + repeats the letter before it. */
  private static final Map<String, List<String>> SHAPES =
      shapes(
          """
          ee: / // ** = < > <= >= :IN :WHERE :AT
          ee+: + * :AND :OR :ELEMENT
          e: - :NOT :GROUP :QUOTE :RETURN :INTEGER :CONSTANT :LOCAL
          e+: :VECTOR
          ee eee: :IF
          ee eeee: :INT
          ve veee: :SUM :PROD
          ve: :SET
          eveo: :FOR
          eo: :GO
          re: :REDUCE
          ell: :DERIVATIVE
          vsl: :FORM
          lx: :ELEMENTS
          a: :ASSERT
          c+: :BLOCK
          me+: :COMMAND""");

  private TreeCheck() {}

  private static Map<String, List<String>> shapes(String table) {
    Map<String, List<String>> shapes = new HashMap<>();
    for (String line : table.lines().toList()) {
      String[] sides = line.split(": ", 2);
      for (String head : sides[1].split(" ", -1)) {
        shapes.put(head, List.of(sides[0].split(" ", -1)));
      }
    }
    return shapes;
  }

  static boolean isName(Symbol symbol) {
    return !isNil(symbol) && Character.isLetter(symbol.name().charAt(0));
  }

  static void checkCommand(Object tree) {
    if (!isCommand(tree)) {
      throw malformed(tree, "A COMMAND");
    }
  }

  /** Checks (:EXTEND notation definition declarations), whose parts must be in the grammar. */
  static void checkExtension(Object tree, Grammar grammar) {
    Object definition = Lists.nth(tree, 2);
    Predicate<Object> declares =
        each -> each instanceof Cons list && list.car instanceof Symbol part && grammar.has(part);
    if (!(Lists.nth(tree, 1) instanceof Token)
        || !(isNil(definition) || definition instanceof Token)
        || !isListOf(Lists.nth(tree, 3), declares)) {
      throw malformed(tree, "AN EXTENSION");
    }
  }

  /** Refuses a template whose head never has so many operands. */
  static void checkCount(Cons node) {
    List<String> shapes = SHAPES.get(node.car.toString());
    int count = Lists.operands(node).size();
    if (shapes != null && shapes.stream().noneMatch(shape -> fitsCount(shape, count))) {
      throw new LispError(node.car + " CANNOT HAVE " + count + (count == 1 ? " PART" : " PARTS"));
    }
  }

  private static boolean isCommand(Object tree) {
    return Lists.isHeaded(tree, Symbol.of(":COMMAND")) && isExpression(tree);
  }

  private static boolean isStatement(Cons node) {
    return STATEMENTS.contains(node.car.toString()) && isExpression(node);
  }

  /** A list that is no expression is refused at once, so that the innermost is the one named. */
  private static boolean isExpression(Object tree) {
    Attention.poll();
    if (tree instanceof Symbol name) {
      return isName(name) || MARKS.contains(name.name());
    }
    if (!(tree instanceof Cons node)) {
      return tree instanceof Number;
    }
    boolean isForm = node.car instanceof Symbol head && isName(head);
    List<String> shapes = SHAPES.getOrDefault(node.car.toString(), List.of());
    for (String shape : isForm ? List.of("e+") : shapes) {
      if (fits(shape, Lists.operands(node))) {
        return true;
      }
    }
    throw malformed(tree, "WELL FORMED");
  }

  private static boolean fits(String shape, List<Object> operands) {
    String letters = shape.replace("+", "");
    boolean fits = fitsCount(shape, operands.size());
    for (int i = 0; fits && i < operands.size(); i++) {
      char letter = letters.charAt(Math.min(i, letters.length() - 1));
      fits = OPERANDS.getOrDefault(letter, tree -> false).test(operands.get(i));
    }
    return fits;
  }

  private static boolean fitsCount(String shape, int count) {
    return shape.endsWith("+") ? count >= shape.length() - 1 : count == shape.length();
  }

  private static boolean isListOf(Object tree, Predicate<Object> test) {
    return (isNil(tree) || tree instanceof Cons) && Lists.items(tree).stream().allMatch(test);
  }

  private static LispError malformed(Object tree, String wanted) {
    return new LispError(
        "A PRODUCTION BUILT " + MetaWriter.template(tree) + ", WHICH IS NOT " + wanted);
  }
}
