package sp1.lisp.eval;

import static sp1.lisp.Numbers.big;
import static sp1.lisp.Numbers.compare;
import static sp1.lisp.Symbol.truth;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import sp1.lisp.Numbers;

/** Built-ins on numbers, under the names of LISP 1.5 and the usual signs. */
final class NumberFunctions {
  private NumberFunctions() {}

  static void install(Interpreter lisp) {
    for (String name : List.of("PLUS", "+")) {
      lisp.define(Builtin.binary(name, 0L, Numbers::add));
    }
    for (String name : List.of("TIMES", "*")) {
      lisp.define(Builtin.binary(name, 1L, Numbers::times));
    }
    for (String name : List.of("LESSP", "<")) {
      lisp.define(name, (a, b) -> truth(compare(a, b) < 0));
    }
    for (String name : List.of("GREATERP", ">")) {
      lisp.define(name, (a, b) -> truth(compare(a, b) > 0));
    }
    lisp.define("<=", (a, b) -> truth(compare(a, b) <= 0));
    lisp.define(">=", (a, b) -> truth(compare(a, b) >= 0));
    lisp.define("=", (a, b) -> truth(compare(a, b) == 0));
    lisp.define("DIFFERENCE", Numbers::subtract);
    lisp.define("-", 1, Procedure.ANY, NumberFunctions::minus);
    lisp.define("ADD1", n -> Numbers.add(n, 1L));
    lisp.define("SUB1", n -> Numbers.subtract(n, 1L));
    lisp.define("QUOTIENT", Numbers::quotient);
    lisp.define("REMAINDER", Numbers::remainder);
    lisp.define("EXPT", Numbers::expt);
    lisp.define("GCD", (a, b) -> Numbers.of(Numbers.gcd(big(a), big(b))));
    lisp.define("ZEROP", n -> truth(compare(n, 0L) == 0));
    lisp.define("MINUSP", n -> truth(compare(n, 0L) < 0));
    lisp.define("NUMBERP", value -> truth(value instanceof Number));
    lisp.define("FIXP", value -> truth(Numbers.isInteger(value)));
    lisp.define("FLOAT", n -> Numbers.real(Numbers.toDouble(n)));
    lisp.define("FIX", NumberFunctions::fix);
    lisp.define(Builtin.binary("LOGOR", 0L, (a, b) -> Numbers.of(big(a).or(big(b)))));
    lisp.define(Builtin.binary("LOGAND", -1L, (a, b) -> Numbers.of(big(a).and(big(b)))));
    lisp.define(Builtin.binary("LOGXOR", 0L, (a, b) -> Numbers.of(big(a).xor(big(b)))));
    lisp.define("LEFTSHIFT", (n, places) -> shift(big(n), Numbers.toInt(places)));
    lisp.define("INTEGER-LENGTH", n -> (long) big(n).abs().bitLength());
  }

  private static Object minus(Object[] numbers) {
    if (numbers.length == 1) {
      return Numbers.subtract(0L, numbers[0]);
    }
    Object difference = numbers[0];
    for (int i = 1; i < numbers.length; i++) {
      difference = Numbers.subtract(difference, numbers[i]);
    }
    return difference;
  }

  private static Object fix(Object number) {
    return Numbers.isInteger(number)
        ? number
        : Numbers.of(BigDecimal.valueOf(Numbers.toDouble(number)).toBigInteger());
  }

  private static Object shift(BigInteger value, int places) {
    Numbers.requireRoom((double) value.bitLength() + places);
    return Numbers.of(value.shiftLeft(places));
  }
}
