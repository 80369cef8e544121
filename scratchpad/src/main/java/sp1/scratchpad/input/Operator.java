package sp1.scratchpad.input;

import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;

/**
 * An operator with its precedences, as in section 4 of the 1974 paper. The part of speech ABOVE-N
 * is an expression whose outer operators all have a left precedence above N.
 *
 * @param left NONE for a prefix operator
 * @param right NONE for a suffix operator
 */
record Operator(int left, List<Item> items, int right, Object template) {
  static final int NONE = -1;

  /** From (left (item...) right template), with NIL for a side that takes no operand. */
  static Operator of(Object entry) {
    return new Operator(
        precedence(nth(entry, 0)),
        Item.allOf(nth(entry, 1)),
        precedence(nth(entry, 2)),
        nth(entry, 3));
  }

  private static int precedence(Object number) {
    return Numbers.isInteger(number) ? Numbers.toInt(number) : NONE;
  }

  private static Symbol above(int precedence) {
    return Symbol.of("ABOVE-" + precedence);
  }

  /**
   * The productions of ABOVE-N, for 0 and for each N that is the right precedence of an operator.
   */
  static List<Production> productions(List<Operator> operators) {
    Set<Integer> levels = new TreeSet<>(Set.of(0));
    operators.forEach(operator -> levels.add(operator.right));
    levels.remove(NONE);
    List<Production> productions = new ArrayList<>();
    for (int level : levels) {
      for (Operator operator : operators) {
        if (operator.left == NONE || operator.left > level) {
          productions.add(operator.at(level));
        }
      }
      productions.add(
          new Production(above(level), Item.allOf(list(Symbol.of("PRIMARY"))), Symbol.of("$1")));
    }
    return productions;
  }

  /** A prefix operator reaches no further than its place allows, so a/-b*c is (a/-b)*c. */
  private Production at(int level) {
    List<Item> all = new ArrayList<>(items);
    if (left != NONE) {
      all.add(0, new Item.Part(above(level)));
    }
    if (right != NONE) {
      all.add(new Item.Part(above(left == NONE ? Math.max(level, right) : right)));
    }
    return new Production(above(level), all, template);
  }
}
