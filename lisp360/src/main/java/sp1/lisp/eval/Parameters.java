package sp1.lisp.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * A lambda list: required names, then those after {@code &optional}, which default to NIL, then one
 * after {@code &rest}.
 */
public record Parameters(List<Symbol> names, int required, boolean hasRest) {
  private static final Symbol OPTIONAL = Symbol.of("&OPTIONAL");
  private static final Symbol REST = Symbol.of("&REST");

  public static Parameters of(Object lambdaList) {
    List<Symbol> names = new ArrayList<>();
    int required = 0;
    boolean optional = false;
    boolean rest = false;
    for (Object item : Lists.items(lambdaList)) {
      if (item.equals(OPTIONAL) || item.equals(REST)) {
        optional = true;
        rest = item.equals(REST);
      } else {
        names.add(Scope.variableName(item));
        required += optional ? 0 : 1;
      }
    }
    return new Parameters(names, required, rest && names.size() > required);
  }

  public int most() {
    return hasRest ? Procedure.ANY : names.size();
  }

  /** Puts the arguments in the first slots of a frame. */
  void spread(Object[] arguments, Object[] frame) {
    int single = names.size() - (hasRest ? 1 : 0);
    int given = Math.min(single, arguments.length);
    System.arraycopy(arguments, 0, frame, 0, given);
    Arrays.fill(frame, given, names.size(), Symbol.NIL);
    if (hasRest) {
      frame[single] = Lists.from(Arrays.asList(arguments).subList(given, arguments.length));
    }
  }
}
