package sp1.lisp.eval;

import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Symbol.NIL;
import static sp1.lisp.Symbol.truth;

import java.util.List;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * CDR, GET, EQUAL and ZEROP as the LISP 1.5 manual has them. Programs get these, and our own code
 * keeps the strict ones, which show a mistake sooner.
 */
final class ManualFunctions {
  private static final double TOLERANCE = 3e-6;
  private static final List<String> SPECIAL_FORMS =
      List.of("QUOTE", "COND", "AND", "OR", "SETQ", "LABEL", "FUNCTION", "PROG", "GO");

  private final Interpreter lisp;

  private ManualFunctions(Interpreter lisp) {
    this.lisp = lisp;
  }

  static void install(Interpreter lisp) {
    ManualFunctions manual = new ManualFunctions(lisp);
    Procedure exactZerop = lisp.procedure(Symbol.of("ZEROP"));
    for (Builtin builtin :
        List.of(
            Builtin.unary("CDR", manual::cdr),
            Builtin.binary("GET", null, manual::get),
            Builtin.binary("EQUAL", null, (a, b) -> truth(equal(a, b))),
            Builtin.unary(
                "ZEROP", n -> n instanceof Double ? truth(equal(n, 0.0)) : exactZerop.call(n)))) {
      lisp.cell(Symbol.of(builtin.name())).setFunction(builtin);
    }
  }

  private Object cdr(Object value) {
    return value instanceof Symbol name && !isNil(name)
        ? lisp.definitions().properties(name)
        : Lists.cdr(value);
  }

  private Object get(Object holder, Object indicator) {
    if (holder instanceof Symbol name) {
      Object stored = lisp.definitions().get(name, indicator);
      return isNil(stored) ? implied(lisp.cell(name), indicator) : stored;
    }
    for (Object rest = holder; rest instanceof Cons pair; rest = pair.cdr) {
      Attention.poll();
      if (Primitives.eq(pair.car, indicator)) {
        return Lists.car(pair.cdr);
      }
    }
    return NIL;
  }

  /** The properties that the 7090 kept on the list, and that we keep elsewhere. */
  private Object implied(Cell cell, Object indicator) {
    boolean ours = !cell.owned && !lisp.definitions().isAdded(cell.name);
    boolean systems = ours && cell.hasTwin();
    return switch (indicator.toString()) {
      case "PNAME" -> Lists.list(lisp.oblist.print(cell.name));
      case "SUBR" -> systems && cell.macro == null ? lisp.functionOf(cell) : NIL;
      case "FSUBR" ->
          (systems && cell.macro != null) || (ours && SPECIAL_FORMS.contains(cell.name.name()))
              ? evaluator(cell.name)
              : NIL;
      default -> NIL;
    };
  }

  /** A special form as a function of its operands, so that another name may be given to it. */
  private Procedure evaluator(Symbol form) {
    return Builtin.unary(form.name(), operands -> lisp.eval(new Cons(form, operands)));
  }

  private static boolean equal(Object a, Object b) {
    Object left = a;
    Object right = b;
    while (left != right && left instanceof Cons x && right instanceof Cons y) {
      Attention.poll();
      if (!equal(x.car, y.car)) {
        return false;
      }
      left = x.cdr;
      right = y.cdr;
    }
    return left.equals(right)
        || (left instanceof Double x && right instanceof Double y && Math.abs(x - y) < TOLERANCE);
  }
}
