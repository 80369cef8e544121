package sp1.terminal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Precedence;

/** What a book makes of a formula's shape, which a picture and LaTeX must agree on. */
final class Shapes {
  static final int SUBSCRIPT = 0;
  static final int SUPERSCRIPT = 1;
  static final int PRE_SUPERSCRIPT = 2;
  static final int PRE_SUBSCRIPT = 3;
  static final int ARGUMENTS = 4;

  private Shapes() {}

  static boolean isPlot(Formula formula) {
    return Set.of(":CURVE", ":ROWS").contains(formula.operator());
  }

  static boolean isMatrix(List<Formula> rows) {
    return !rows.isEmpty()
        && rows.stream().allMatch(row -> row.operator().equals(":VECTOR"))
        && rows.stream().map(row -> row.operands().size()).distinct().count() == 1;
  }

  /** Whether an exponent is 1/n. */
  static boolean isRoot(Formula exponent) {
    return exponent.linear().matches("1/\\d+");
  }

  /** Whether a factor would run into the one before it, as 3 into 2, without a dot between. */
  static boolean needsDot(Formula factor) {
    return factor.linear().matches("[\\d.].*")
        || (factor.operator().equals("FACT") && needsDot(factor.operands().get(0)));
  }

  /** Whether a formula needs brackets before an exponent or the sign of a factorial. */
  static boolean isCompoundBase(Formula base) {
    return Infix.isLooser(base, Precedence.PRIMARY)
        || Set.of("EXP", "FACT").contains(base.operator())
        || base.scriptCounts().size() > 1;
  }

  /** Whether a base has only subscripts, so that its exponent can stand above them. */
  static boolean takesExponentAsScript(Formula base) {
    return base.scriptCounts().equals(List.of(base.operands().size()));
  }

  /** The operands of a form in five groups: its four kinds of script, and its arguments. */
  static List<List<Formula>> groups(Formula form) {
    List<Formula> parts = form.operands();
    List<Integer> counts = form.scriptCounts();
    List<List<Formula>> groups = new ArrayList<>();
    int used = 0;
    for (int place = 0; place < ARGUMENTS; place++) {
      int count = place < counts.size() ? counts.get(place) : 0;
      groups.add(parts.subList(used, used + count));
      used += count;
    }
    groups.add(parts.subList(used, parts.size()));
    return groups;
  }
}
