package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** A node of the tree that prints, which knows the numbers by which alter reaches it. */
public final class Formula {
  private final Object tree;
  private final Object outlines;
  private final List<Integer> steps;
  private final boolean reachable;

  /**
   * The whole of a value, from its tree and the outlines of its parts that the supervisor gives.
   */
  public Formula(Object tree, Object outlines) {
    this(tree, outlines, List.of(), true);
  }

  private Formula(Object tree, Object outlines, List<Integer> steps, boolean reachable) {
    this.tree = tree;
    this.outlines = outlines;
    this.steps = steps;
    this.reachable = reachable;
  }

  /** The head of the tree, or "" for an atom. */
  public String operator() {
    return Precedence.operator(tree);
  }

  public Precedence precedence() {
    return Precedence.of(tree);
  }

  /** The formula as one line of input. */
  public String linear() {
    return tree instanceof String text ? text : Display.linear(tree);
  }

  /** Whether this is literal text, such as a piece of a spelled form. */
  public boolean isText() {
    return tree instanceof String;
  }

  /** The name of a form, without the marks of its scripts. */
  public String name() {
    return tree instanceof Cons form ? Display.linear(Form.of(form).name()) : linear();
  }

  /** How many operands of a form are subscripts, superscripts, and the same two before it. */
  public List<Integer> scriptCounts() {
    return tree instanceof Cons form
        ? Form.of(form).scripts().stream().map(List::size).toList()
        : List.of();
  }

  /** The arguments of alter for this part, if it is one. The whole has none. */
  public Optional<List<Integer>> path() {
    return reachable ? Optional.of(steps) : Optional.empty();
  }

  public List<Formula> operands() {
    List<Object> known = Lists.items(outlines);
    List<Formula> operands = new ArrayList<>();
    for (Object operand : tree instanceof Cons ? Lists.operands(tree) : List.of()) {
      int index = operands.size();
      operands.add(operand(operand, index < known.size() ? known.get(index) : Symbol.NIL));
    }
    return operands;
  }

  private Formula operand(Object operand, Object outline) {
    if (!(outline instanceof Cons entry)) {
      return new Formula(operand, Symbol.NIL, steps, false);
    }
    int step = Integer.parseInt(entry.car.toString());
    List<Integer> path =
        step == 0 ? steps : Stream.concat(steps.stream(), Stream.of(step)).toList();
    return new Formula(operand, entry.cdr, path, step != 0);
  }
}
