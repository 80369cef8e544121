package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;

/**
 * The commonest built-ins, as methods that compiled code calls directly. No program can change what
 * these names mean to our own code. An unusual argument is left to the built-in itself.
 */
public final class Primitives {
  /** Says which built-in a method stands for. A predicate gives a boolean. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  public @interface OpenCodes {
    String value();
  }

  /** Large integers take the general way often enough that these are not looked up each time. */
  private static final Symbol PLUS = Symbol.of("+");

  private static final Symbol TIMES = Symbol.of("*");

  private Primitives() {}

  @OpenCodes("CAR")
  public static Object car(Object list) {
    return list instanceof Cons pair ? pair.car : partOfAtom(list, "CAR");
  }

  @OpenCodes("CDR")
  public static Object cdr(Object list) {
    return list instanceof Cons pair ? pair.cdr : partOfAtom(list, "CDR");
  }

  @OpenCodes("FIRST")
  public static Object first(Object list) {
    return head(list, "FIRST");
  }

  @OpenCodes("REST")
  public static Object rest(Object list) {
    return tail(list, "REST");
  }

  @OpenCodes("SECOND")
  public static Object second(Object list) {
    return secondItem(list, "SECOND");
  }

  @OpenCodes("THIRD")
  public static Object third(Object list) {
    return secondItem(tail(list, "THIRD"), "THIRD");
  }

  @OpenCodes("CADR")
  public static Object cadr(Object list) {
    return secondItem(list, "CADR");
  }

  @OpenCodes("CDDR")
  public static Object cddr(Object list) {
    return tail(tail(list, "CDDR"), "CDDR");
  }

  private static Object secondItem(Object list, String builtin) {
    return list instanceof Cons pair && pair.cdr instanceof Cons rest
        ? rest.car
        : head(tail(list, builtin), builtin);
  }

  private static Object head(Object list, String builtin) {
    return list instanceof Cons pair ? pair.car : partOfAtom(list, builtin);
  }

  private static Object tail(Object list, String builtin) {
    return list instanceof Cons pair ? pair.cdr : partOfAtom(list, builtin);
  }

  private static Object partOfAtom(Object atom, String builtin) {
    if (atom != NIL) {
      throw LispError.expected("A LIST", atom).inBuiltin(builtin);
    }
    return NIL;
  }

  @OpenCodes("CONS")
  public static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  @OpenCodes("REVERSE")
  public static Object reverse(Object list) {
    try {
      return ListFunctions.reverse(list);
    } catch (LispError error) {
      throw error.inBuiltin("REVERSE");
    }
  }

  @OpenCodes("LENGTH")
  public static Object length(Object list) {
    try {
      return ListFunctions.length(list);
    } catch (LispError error) {
      throw error.inBuiltin("LENGTH");
    }
  }

  @OpenCodes("MEMQ")
  public static Object memq(Object item, Object list) {
    try {
      return ListFunctions.memq(item, list);
    } catch (LispError error) {
      throw error.inBuiltin("MEMQ");
    }
  }

  @OpenCodes("ASSQ")
  public static Object assq(Object key, Object list) {
    try {
      return ListFunctions.assq(key, list);
    } catch (LispError error) {
      throw error.inBuiltin("ASSQ");
    }
  }

  @OpenCodes("GET")
  public static Object get(Machine machine, Object name, Object indicator) {
    return name instanceof Symbol symbol ? machine.lisp.definitions.get(symbol, indicator) : NIL;
  }

  @OpenCodes("DICTIONARY-GET")
  public static Object dictionaryGet(Machine machine, Object dictionary, Object key) {
    return dictionary instanceof Dictionary entries
        ? entries.get(key)
        : call(machine, "DICTIONARY-GET", dictionary, key);
  }

  /** Identity, except that equal small integers are one atom. */
  @OpenCodes("EQ")
  public static boolean eq(Object a, Object b) {
    return a == b || (a instanceof Long && a.equals(b));
  }

  @OpenCodes("EQUAL")
  public static boolean isEqual(Object a, Object b) {
    return a == b || a.equals(b);
  }

  @OpenCodes("KEYWORDP")
  public static boolean isKeyword(Object value) {
    return value instanceof Symbol name && name.isKeyword();
  }

  @OpenCodes("+")
  public static Object plus(Machine machine, Object a, Object b) {
    return (a instanceof Long && b instanceof Long)
        ? Numbers.add(a, b)
        : machine.function(PLUS).call(a, b);
  }

  @OpenCodes("*")
  public static Object times(Machine machine, Object a, Object b) {
    return (a instanceof Long && b instanceof Long)
        ? Numbers.times(a, b)
        : machine.function(TIMES).call(a, b);
  }

  @OpenCodes("-")
  public static Object minus(Machine machine, Object a, Object b) {
    return (a instanceof Long && b instanceof Long)
        ? Numbers.subtract(a, b)
        : call(machine, "-", a, b);
  }

  @OpenCodes("ADD1")
  public static Object add1(Machine machine, Object n) {
    return n instanceof Long x && x < Long.MAX_VALUE ? (Object) (x + 1) : call(machine, "ADD1", n);
  }

  @OpenCodes("SUB1")
  public static Object sub1(Machine machine, Object n) {
    return n instanceof Long x && x > Long.MIN_VALUE ? (Object) (x - 1) : call(machine, "SUB1", n);
  }

  @OpenCodes("=")
  public static boolean isSame(Machine machine, Object a, Object b) {
    return (a instanceof Long x && b instanceof Long y) ? x.equals(y) : holds(machine, "=", a, b);
  }

  @OpenCodes("<")
  public static boolean isLess(Machine machine, Object a, Object b) {
    return (a instanceof Long x && b instanceof Long y) ? x < y : holds(machine, "<", a, b);
  }

  @OpenCodes(">")
  public static boolean isGreater(Machine machine, Object a, Object b) {
    return (a instanceof Long x && b instanceof Long y) ? x > y : holds(machine, ">", a, b);
  }

  @OpenCodes("<=")
  public static boolean isAtMost(Machine machine, Object a, Object b) {
    return (a instanceof Long x && b instanceof Long y) ? x <= y : holds(machine, "<=", a, b);
  }

  @OpenCodes(">=")
  public static boolean isAtLeast(Machine machine, Object a, Object b) {
    return (a instanceof Long x && b instanceof Long y) ? x >= y : holds(machine, ">=", a, b);
  }

  private static boolean holds(Machine machine, String builtin, Object a, Object b) {
    return call(machine, builtin, a, b) != NIL;
  }

  private static Object call(Machine machine, String builtin, Object a, Object b) {
    return machine.function(Symbol.of(builtin)).call(a, b);
  }

  private static Object call(Machine machine, String builtin, Object a) {
    return machine.function(Symbol.of(builtin)).call(a);
  }
}
