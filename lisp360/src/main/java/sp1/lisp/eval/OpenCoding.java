package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;
import static sp1.lisp.Symbol.truth;
import static sp1.lisp.eval.Node.value;

import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Numbers;

/**
 * Calls of the commonest built-ins, done in line. Each node makes an ordinary call after all if the
 * name has been redefined or traced, or if an argument is not of the usual kind.
 */
final class OpenCoding {
  private final Interpreter lisp;
  private final Cell cell;
  private final Builtin builtin;

  OpenCoding(Interpreter lisp, Cell cell, Builtin builtin) {
    this.lisp = lisp;
    this.cell = cell;
    this.builtin = builtin;
  }

  /** The node for a call with one argument, or null if the built-in is not one of these. */
  @Nullable Node of(Node a) {
    return switch (builtin.name()) {
      case "CAR", "FIRST" -> frame -> car(value(a, frame));
      case "CDR", "REST" -> frame -> cdr(value(a, frame));
      case "CADR", "SECOND" -> frame -> cadr(value(a, frame));
      case "NULL", "NOT" -> frame -> isNil(value(a, frame));
      case "CONSP" -> frame -> isPair(value(a, frame), true);
      case "ATOM" -> frame -> isPair(value(a, frame), false);
      case "FIXP" -> frame -> isInteger(value(a, frame));
      case "ADD1" -> frame -> step(value(a, frame), 1);
      case "SUB1" -> frame -> step(value(a, frame), -1);
      default -> null;
    };
  }

  @Nullable Node of(Node a, Node b) {
    return switch (builtin.name()) {
      case "EQ" -> frame -> eq(value(a, frame), value(b, frame));
      case "CONS" -> frame -> cons(value(a, frame), value(b, frame));
      case "=" -> frame -> same(value(a, frame), value(b, frame));
      case "+", "PLUS" -> frame -> plus(value(a, frame), value(b, frame));
      case "-", "DIFFERENCE" -> frame -> difference(value(a, frame), value(b, frame));
      case "<", "LESSP" -> frame -> less(value(a, frame), value(b, frame));
      default -> null;
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean intact() {
    return cell.function == builtin;
  }

  private Object call(Object x) {
    return lisp.functionOf(cell).call(x);
  }

  private Object call(Object x, Object y) {
    return lisp.functionOf(cell).call(x, y);
  }

  private Object car(Object x) {
    return intact() && x instanceof Cons pair ? pair.car : call(x);
  }

  private Object cdr(Object x) {
    return intact() && x instanceof Cons pair ? pair.cdr : call(x);
  }

  private Object cadr(Object x) {
    return intact() && x instanceof Cons pair && pair.cdr instanceof Cons rest ? rest.car : call(x);
  }

  private Object isNil(Object x) {
    return intact() ? truth(x == NIL) : call(x);
  }

  private Object isPair(Object x, boolean wanted) {
    return intact() ? truth((x instanceof Cons) == wanted) : call(x);
  }

  private Object isInteger(Object x) {
    return intact() ? truth(Numbers.isInteger(x)) : call(x);
  }

  private Object step(Object x, long by) {
    return intact() && x instanceof Long ? Numbers.add(x, by) : call(x);
  }

  private Object eq(Object x, Object y) {
    return intact() ? truth(Primitives.eq(x, y)) : call(x, y);
  }

  private Object cons(Object x, Object y) {
    return intact() ? new Cons(x, y) : call(x, y);
  }

  private Object plus(Object x, Object y) {
    return intact() && x instanceof Long && y instanceof Long ? Numbers.add(x, y) : call(x, y);
  }

  private Object difference(Object x, Object y) {
    return intact() && x instanceof Long && y instanceof Long ? Numbers.subtract(x, y) : call(x, y);
  }

  private Object same(Object x, Object y) {
    return intact() && x instanceof Long m && y instanceof Long n ? truth(m.equals(n)) : call(x, y);
  }

  private Object less(Object x, Object y) {
    return intact() && x instanceof Long m && y instanceof Long n ? truth(m < n) : call(x, y);
  }
}
