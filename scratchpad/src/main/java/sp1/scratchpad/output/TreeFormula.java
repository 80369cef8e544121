package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Precedence;

/** A formula that reads its parts from the display's tree. */
public final class TreeFormula implements Formula {
  private final Object tree;
  private final Object outlines;
  private final List<Integer> steps;
  private final boolean reachable;
  private final Object exact;
  private final int language;

  /**
   * The whole of a value, from its tree and the outlines of its parts that the supervisor gives.
   */
  public TreeFormula(Object tree, Object outlines) {
    this(tree, outlines, 1971);
  }

  /** The same, in the language of that year. */
  public TreeFormula(Object tree, Object outlines, int language) {
    this(tree, tree, outlines, List.of(), true, language);
  }

  private TreeFormula(
      Object tree,
      Object exact,
      Object outlines,
      List<Integer> steps,
      boolean reachable,
      int language) {
    this.exact = exact;
    this.language = language;
    this.tree = tree;
    this.outlines = outlines;
    this.steps = steps;
    this.reachable = reachable;
  }

  @Override
  public String operator() {
    return Trees.operator(tree);
  }

  @Override
  public Precedence precedence() {
    return Trees.precedenceOf(tree);
  }

  @Override
  public String linear() {
    return tree instanceof String text ? text : Display.linear(tree);
  }

  @Override
  public String source() {
    return Display.linear(exact);
  }

  @Override
  public int language() {
    return language;
  }

  @Override
  public boolean isText() {
    return tree instanceof String;
  }

  @Override
  public String name() {
    return tree instanceof Cons form ? Display.linear(Form.of(form).name()) : linear();
  }

  @Override
  public List<Integer> scriptCounts() {
    return tree instanceof Cons form
        ? Form.of(form).scripts().stream().map(List::size).toList()
        : List.of();
  }

  @Override
  public Optional<List<Integer>> path() {
    return reachable ? Optional.of(steps) : Optional.empty();
  }

  @Override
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
      return new TreeFormula(operand, operand, Symbol.NIL, steps, false, language);
    }
    int step = Integer.parseInt(entry.car.toString());
    List<Integer> path =
        step == 0 ? steps : Stream.concat(steps.stream(), Stream.of(step)).toList();
    return new TreeFormula(
        operand, Lists.nth(entry, 1), Lists.cdr(entry.cdr), path, step != 0, language);
  }
}
