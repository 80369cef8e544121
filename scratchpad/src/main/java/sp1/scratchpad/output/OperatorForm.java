package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;

/**
 * A sum, product, integral or derivative, taken apart for setting.
 *
 * @param upper the upper limit, or the orders of a derivative; empty if none is shown
 */
record OperatorForm(
    String word,
    List<Object> variables,
    @Nullable Object lowerLimit,
    List<Object> upper,
    Object body) {
  static OperatorForm of(Cons form) {
    String word = Typesetter.word(form.car.toString());
    List<Object> parts = Lists.operands(form);
    if (word.equals("DF")) {
      return derivative(parts);
    }
    return parts.size() == 2
        ? new OperatorForm(word, parts.subList(0, 1), null, List.of(), parts.get(1))
        : new OperatorForm(
            word, parts.subList(0, 1), parts.get(1), parts.subList(2, 3), parts.get(3));
  }

  private static OperatorForm derivative(List<Object> parts) {
    List<Object> variables = new ArrayList<>();
    List<Object> orders = new ArrayList<>();
    for (int i = 1; i < parts.size(); i += 2) {
      variables.add(parts.get(i));
      orders.add(parts.get(i + 1));
    }
    boolean allFirst = orders.stream().allMatch(Long.valueOf(1)::equals);
    return new OperatorForm("DF", variables, null, allFirst ? List.of() : orders, parts.get(0));
  }
}
