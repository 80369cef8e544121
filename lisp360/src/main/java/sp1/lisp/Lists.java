package sp1.lisp;

import static sp1.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** LISP lists as Java sees them. */
public final class Lists {
  private Lists() {}

  public static Object list(Object... items) {
    return from(Arrays.asList(items));
  }

  public static Object from(List<?> items) {
    return from(items, NIL);
  }

  /** The items, followed by {@code tail}. */
  public static Object from(List<?> items, Object tail) {
    Object list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Cons(items.get(i), list);
    }
    return list;
  }

  /** The items of a proper list, in a list of the caller's own. */
  public static List<Object> items(Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; !isNil(rest); rest = cdr(rest)) {
      Attention.poll();
      items.add(car(rest));
    }
    return items;
  }

  /** The items after the first. */
  public static List<Object> operands(Object form) {
    return items(cdr(form));
  }

  public static boolean isNil(Object value) {
    return value == NIL;
  }

  /** Whether {@code value} is a list that starts with {@code head}. */
  public static boolean isHeaded(Object value, Object head) {
    return value instanceof Cons pair && pair.car == head;
  }

  /** The first item; NIL of NIL. */
  public static Object car(Object list) {
    return list instanceof Cons pair ? pair.car : requireNil(list);
  }

  /** All but the first item; NIL of NIL. */
  public static Object cdr(Object list) {
    return list instanceof Cons pair ? pair.cdr : requireNil(list);
  }

  /** The item at {@code index}, counting from 0; NIL past the end. */
  public static Object nth(Object list, int index) {
    Object rest = list;
    for (int i = 0; i < index && !isNil(rest); i++) {
      rest = cdr(rest);
    }
    return car(rest);
  }

  private static Object requireNil(Object atom) {
    if (isNil(atom)) {
      return NIL;
    }
    throw LispError.expected("A LIST", atom);
  }
}
