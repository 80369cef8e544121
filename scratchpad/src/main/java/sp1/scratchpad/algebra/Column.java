package sp1.scratchpad.algebra;

import java.util.Arrays;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;
import sp1.lisp.Work;

/** Integers in machine words, on which arithmetic is done place by place. Immutable. */
final class Column {
  private final long[] words;

  private Column(long[] words) {
    this.words = words;
  }

  /** So many integers upward from {@code low}, or NIL if that is not a small integer. */
  static Object from(Object low, Object count) {
    if (!(low instanceof Long first) || first != first.intValue()) {
      return Symbol.NIL;
    }
    long[] words = new long[length(count)];
    for (int i = 0; i < words.length; i++) {
      words[i] = first + i;
    }
    return new Column(words);
  }

  /** The list of a column's integers. An integer stands for a column of {@code count} like it. */
  static Object integers(Object column, Object count) {
    Object list = Symbol.NIL;
    long[] words = column instanceof Column given ? given.words : null;
    for (int i = (words == null ? length(count) : words.length) - 1; i >= 0; i--) {
      list = new Cons(words == null ? column : (Object) words[i], list);
    }
    return list;
  }

  private static int length(Object count) {
    int length = Numbers.toInt(count);
    if (length < 0) {
      throw LispError.expected("A COUNT", count);
    }
    Polynomial.requireTerms(length);
    return length;
  }

  /**
   * The operands are columns of one length, or a column and an integer. NIL if any result is
   * undefined or does not fit a word, or if an exponent is not positive.
   */
  static Object combine(Object operator, Object a, Object b) {
    int length =
        a instanceof Column left
            ? left.words.length
            : b instanceof Column right ? right.words.length : 0;
    long[] results = wordsOf(a, length).clone();
    long[] others = wordsOf(b, length);
    if (length == 0 || results.length != others.length) {
      return Symbol.NIL;
    }
    Work.charge(length);
    try {
      switch (operator.toString()) {
        case "+" -> add(results, others);
        case "*" -> multiply(results, others);
        case "//" -> divide(results, others);
        case "**" -> raise(results, others);
        case "=" -> compare(results, others, 0, 0);
        case "<" -> compare(results, others, -1, -1);
        case ">" -> compare(results, others, 1, 1);
        case "<=" -> compare(results, others, -1, 0);
        case ">=" -> compare(results, others, 0, 1);
        default -> throw LispError.expected("AN OPERATOR ON COLUMNS", operator);
      }
      return new Column(results);
    } catch (ArithmeticException beyondWords) {
      return Symbol.NIL;
    }
  }

  /** Empty for what is neither a column nor a word. */
  private static long[] wordsOf(Object operand, int length) {
    if (operand instanceof Long word) {
      long[] words = new long[length];
      Arrays.fill(words, word);
      return words;
    }
    return operand instanceof Column column ? column.words : new long[0];
  }

  private static void add(long[] results, long[] addends) {
    for (int i = 0; i < results.length; i++) {
      results[i] = Math.addExact(results[i], addends[i]);
    }
  }

  private static void multiply(long[] results, long[] factors) {
    for (int i = 0; i < results.length; i++) {
      results[i] = Math.multiplyExact(results[i], factors[i]);
    }
  }

  private static void divide(long[] results, long[] divisors) {
    for (int i = 0; i < results.length; i++) {
      results[i] = divisors[i] == -1 ? Math.negateExact(results[i]) : results[i] / divisors[i];
    }
  }

  private static void raise(long[] results, long[] exponents) {
    for (int i = 0; i < results.length; i++) {
      if (exponents[i] < 1) {
        throw new ArithmeticException();
      }
      long base = results[i];
      for (int bit = Long.SIZE - 2 - Long.numberOfLeadingZeros(exponents[i]); bit >= 0; bit--) {
        long square = Math.multiplyExact(results[i], results[i]);
        results[i] = ((exponents[i] >> bit) & 1) == 0 ? square : Math.multiplyExact(square, base);
      }
    }
  }

  /** Leaves 1 where the sign of the difference is from {@code least} to {@code most}, else 0. */
  private static void compare(long[] results, long[] others, int least, int most) {
    for (int i = 0; i < results.length; i++) {
      int sign = Long.compare(results[i], others[i]);
      results[i] = least <= sign && sign <= most ? 1 : 0;
    }
  }

  @Override
  public String toString() {
    return "#" + Arrays.toString(words);
  }
}
