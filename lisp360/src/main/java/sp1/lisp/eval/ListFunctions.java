package sp1.lisp.eval;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Symbol.NIL;
import static sp1.lisp.Symbol.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/** Built-ins on pairs and lists. */
final class ListFunctions {
  private static final int LONGEST_ACCESSOR = 4;

  private ListFunctions() {}

  static void install(Interpreter lisp) {
    lisp.define("CAR", Lists::car);
    lisp.define("CDR", Lists::cdr);
    lisp.define("FIRST", Lists::car);
    lisp.define("SECOND", list -> Lists.nth(list, 1));
    lisp.define("THIRD", list -> Lists.nth(list, 2));
    lisp.define("REST", Lists::cdr);
    installAccessors(lisp, "A");
    installAccessors(lisp, "D");
    lisp.define("CONS", Cons::new);
    lisp.define("ATOM", value -> truth(!(value instanceof Cons)));
    lisp.define("CONSP", value -> truth(value instanceof Cons));
    UnaryOperator<Object> not = value -> truth(isNil(value));
    lisp.define("NULL", not);
    lisp.define("NOT", not);
    lisp.define("EQ", (a, b) -> truth(Primitives.eq(a, b)));
    lisp.define("EQUAL", (a, b) -> truth(a.equals(b)));
    lisp.define("RPLACA", (pair, value) -> replaceCar(lisp.trail.changing(asPair(pair)), value));
    lisp.define("RPLACD", (pair, value) -> replaceCdr(lisp.trail.changing(asPair(pair)), value));
    lisp.define("LIST", 0, Procedure.ANY, Lists::list);
    lisp.define(Builtin.binary("APPEND", NIL, (a, b) -> Lists.from(items(a), b)));
    lisp.define("REVERSE", ListFunctions::reverse);
    lisp.define("LENGTH", ListFunctions::length);
    lisp.define("NTH", (index, list) -> Lists.nth(list, Numbers.toInt(index)));
    lisp.define("MEMBER", (item, list) -> truth(!isNil(search(list, item::equals))));
    lisp.define("MEMQ", ListFunctions::memq);
    lisp.define("ASSOC", (key, list) -> car(search(list, pair -> key.equals(car(pair)))));
    lisp.define("ASSQ", ListFunctions::assq);
    lisp.define(
        "SORT", (list, precedes) -> Lists.from(sort(items(list), lisp.procedure(precedes))));
  }

  /** CADR and its kin, up to four letters between the C and the R. */
  private static void installAccessors(Interpreter lisp, String path) {
    if (path.length() > 1) {
      char[] steps = path.toCharArray();
      lisp.define("C" + path + "R", list -> follow(steps, list));
    }
    if (path.length() < LONGEST_ACCESSOR) {
      installAccessors(lisp, "A" + path);
      installAccessors(lisp, "D" + path);
    }
  }

  private static Object follow(char[] path, Object list) {
    Object part = list;
    for (int i = path.length - 1; i >= 0; i--) {
      part = path[i] == 'A' ? car(part) : cdr(part);
    }
    return part;
  }

  private static Object replaceCar(Cons pair, Object value) {
    pair.car = value;
    return pair;
  }

  private static Object replaceCdr(Cons pair, Object value) {
    pair.cdr = value;
    return pair;
  }

  private static Cons asPair(Object value) {
    if (value instanceof Cons pair) {
      return pair;
    }
    throw LispError.expected("A PAIR", value);
  }

  // In these four, CDR of what ends the list gives NIL, or else the error for an improper list.

  static Object reverse(Object list) {
    Object reversed = NIL;
    Object rest = list;
    for (int passed = 1; rest instanceof Cons pair; passed++, rest = pair.cdr) {
      Attention.pollAlongList(passed);
      reversed = new Cons(pair.car, reversed);
    }
    return rest == NIL ? reversed : cdr(rest);
  }

  static Object length(Object list) {
    int length = 0;
    Object rest = list;
    for (; rest instanceof Cons pair; rest = pair.cdr) {
      Attention.pollAlongList(++length);
    }
    return rest == NIL ? (Object) (long) length : cdr(rest);
  }

  static Object memq(Object item, Object list) {
    boolean number = item instanceof Long;
    Object rest = list;
    for (int passed = 1; rest instanceof Cons pair; passed++, rest = pair.cdr) {
      if (number ? item.equals(pair.car) : item == pair.car) {
        return pair;
      }
      Attention.pollAlongList(passed);
    }
    return cdr(rest);
  }

  static Object assq(Object key, Object list) {
    boolean number = key instanceof Long;
    Object rest = list;
    for (int passed = 1; rest instanceof Cons pair; passed++, rest = pair.cdr) {
      Object other = pair.car instanceof Cons entry ? entry.car : car(pair.car);
      if (number ? key.equals(other) : key == other) {
        return pair.car;
      }
      Attention.pollAlongList(passed);
    }
    return cdr(rest);
  }

  /** The list from its first item that passes the test. */
  private static Object search(Object list, Predicate<Object> test) {
    Object rest = list;
    while (!isNil(rest) && !test.test(car(rest))) {
      Attention.poll();
      rest = cdr(rest);
    }
    return rest;
  }

  /** A stable merge sort. The JDK's would throw on a user's inconsistent predicate. */
  private static List<Object> sort(List<Object> items, Procedure precedes) {
    if (items.size() < 2) {
      return items;
    }
    List<Object> left = sort(items.subList(0, items.size() / 2), precedes);
    List<Object> right = sort(items.subList(items.size() / 2, items.size()), precedes);
    List<Object> merged = new ArrayList<>(items.size());
    int i = 0;
    int j = 0;
    while (i < left.size() && j < right.size()) {
      merged.add(isNil(precedes.call(right.get(j), left.get(i))) ? left.get(i++) : right.get(j++));
    }
    merged.addAll(left.subList(i, left.size()));
    merged.addAll(right.subList(j, right.size()));
    return merged;
  }
}
