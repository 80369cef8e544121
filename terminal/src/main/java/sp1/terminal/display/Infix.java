package sp1.terminal.display;

import java.util.Arrays;
import java.util.Optional;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Precedence;

/** The signs that stand between their operands, in a picture and in LaTeX. */
enum Infix {
  EQUAL("=", "=", "=", Precedence.IF),
  UNEQUAL("¬=", "≠", "\\ne", Precedence.IF),
  LESS("<", "<", "<", Precedence.IF),
  GREATER(">", ">", ">", Precedence.IF),
  AT_MOST("<=", "≤", "\\le", Precedence.IF),
  AT_LEAST(">=", "≥", "\\ge", Precedence.IF),
  IN(":IN", "∈", "\\in", Precedence.IF),
  NOT_IN("¬:IN", "∉", "\\notin", Precedence.IF),
  OR(":OR", "∨", "\\lor", Precedence.NOT),
  AND(":AND", "∧", "\\land", Precedence.NOT),
  UNION("UNION", "∪", "\\cup", Precedence.POWER),
  INTERSECTION("INTERSECTION", "∩", "\\cap", Precedence.POWER),
  WITHOUT("COMPLEMENT", "∖", "\\setminus", Precedence.POWER),
  AT(":AT", ":", ":", Precedence.SUM);

  private final String operator;
  final String sign;
  final String latex;

  /** An operand that is looser than this is bracketed. */
  final Precedence place;

  Infix(String operator, String sign, String latex, Precedence place) {
    this.operator = operator;
    this.sign = sign;
    this.latex = latex;
    this.place = place;
  }

  static Optional<Infix> of(Formula formula) {
    return named(formula.operator()).filter(infix -> formula.operands().size() > 1);
  }

  /** The one sign that denies a relation, if there is one. */
  static Optional<Infix> denying(Formula relation) {
    return named("¬" + relation.operator());
  }

  /** Whether a formula needs brackets in a place. A union is typed as a form, but set as a sum. */
  static boolean isLooser(Formula formula, Precedence place) {
    boolean ofSets = of(formula).filter(infix -> infix.place == Precedence.POWER).isPresent();
    return (ofSets ? Precedence.SUM : formula.precedence()).isLooserThan(place);
  }

  private static Optional<Infix> named(String operator) {
    return Arrays.stream(values()).filter(infix -> infix.operator.equals(operator)).findFirst();
  }
}
