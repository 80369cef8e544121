package sp1.scratchpad.input;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.isHeaded;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** Turns a parse tree into the prefix form that the evaluator takes. */
final class PrefixForm {
  private static final Symbol PLUS = Symbol.of("+");
  private static final Symbol DOTS = Symbol.of(":DOTS");
  private static final Symbol AT = Symbol.of(":AT");

  private PrefixForm() {}

  static Object of(Object tree) {
    if (!(tree instanceof Cons node)) {
      return tree;
    }
    return switch (node.car.toString()) {
      case ":GROUP" -> of(nth(node, 1));
      case "+" -> chain(node, ":DOTTED-SUM");
      case "*" -> chain(node, ":DOTTED-PRODUCT");
      case ":AND", ":OR" -> chain(node, "");
      case ":FORM" -> form(nth(node, 1), items(nth(node, 2)), nth(node, 3));
      case ":ELEMENTS" -> vector(allOf(nth(node, 1)), !isNil(nth(node, 2)));
      case ":DERIVATIVE" -> derivative(of(nth(node, 1)), allOf(nth(node, 2)), allOf(nth(node, 3)));
      case ":ASSERT" -> assertion(node);
      default -> new Cons(node.car, Lists.from(allOf(node.cdr)));
    };
  }

  private static List<Object> allOf(Object trees) {
    List<Object> forms = items(trees);
    forms.replaceAll(PrefixForm::of);
    return forms;
  }

  /** One list of operands in place of a tree that leans left. */
  private static Object chain(Cons node, String headIfDotted) {
    Object operands = Symbol.NIL;
    Object left = node;
    boolean dotted = false;
    for (; isHeaded(left, node.car); left = nth(left, 1)) {
      Object later = cdr(cdr(left));
      dotted |= items(later).stream().anyMatch(PrefixForm::isDots);
      operands = Lists.from(allOf(later), operands);
    }
    return new Cons(dotted ? Symbol.of(headIfDotted) : node.car, new Cons(of(left), operands));
  }

  private static boolean isDots(Object tree) {
    return tree.equals(DOTS) || (isHeaded(tree, Symbol.of("-")) && nth(tree, 1).equals(DOTS));
  }

  private static Object form(Object name, List<Object> scripts, Object arguments) {
    if (!(name instanceof Symbol variable)) {
      throw new LispError("THE NAME OF A FORM MUST BE A VARIABLE");
    }
    List<Integer> counts = new ArrayList<>();
    List<Object> parameters = new ArrayList<>();
    for (Object script : scripts) {
      counts.add(items(script).size());
      parameters.addAll(allOf(script));
    }
    if (!scripts.isEmpty() && (parameters.isEmpty() || scripts.size() > Descriptor.PLACES)) {
      throw new LispError("SCRIPTS ARE FROM ONE TO FOUR GROUPS, WITH ; BETWEEN THEM");
    }
    parameters.addAll(allOf(arguments));
    return new Cons(new Descriptor(variable.name(), counts).head(), Lists.from(parameters));
  }

  /** A plain list of elements is a :VECTOR; one with indices or ellipses is a :LISTING. */
  private static Object vector(List<Object> elements, boolean endsInDots) {
    if (endsInDots) {
      elements.add(DOTS);
    }
    boolean plain = elements.stream().noneMatch(e -> e.equals(DOTS) || isHeaded(e, AT));
    return new Cons(Symbol.of(plain ? ":VECTOR" : ":LISTING"), Lists.from(elements));
  }

  /** (:DF body variable order variable order ...) */
  private static Object derivative(Object body, List<Object> variables, List<Object> orders) {
    if (!orders.isEmpty() && orders.size() != variables.size()) {
      throw new LispError("DF NEEDS ONE ORDER FOR EACH VARIABLE");
    }
    List<Object> form = new ArrayList<>(List.of(Symbol.of(":DF"), body));
    for (int i = 0; i < variables.size(); i++) {
      form.add(variables.get(i));
      form.add(orders.isEmpty() ? (Object) 1L : orders.get(i));
    }
    return Lists.from(form);
  }

  /** A left side must be a TERM, so a sum without brackets there is marked as bare. */
  private static Object assertion(Cons node) {
    Object statement = nth(node, 1);
    Object form = of(statement);
    return list(
        node.car,
        isHeaded(nth(statement, 1), PLUS)
            ? new Cons(car(form), new Cons(list(Symbol.of(":BARE"), nth(form, 1)), cdr(cdr(form))))
            : form);
  }
}
