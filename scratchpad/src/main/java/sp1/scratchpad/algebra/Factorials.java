package sp1.scratchpad.algebra;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Attention;
import sp1.lisp.Numbers;

/** Factorials and binomial coefficients of integers. */
final class Factorials {
  /** A sieve up to n pays if the coefficient has at least one factor for so many numbers. */
  private static final long NUMBERS_A_FACTOR = 16;

  private Factorials() {}

  /** The product of so many integers from {@code n} downward, by halves of like size. */
  static Object falling(Object n, int count) {
    if (count <= 1) {
      return count == 1 ? n : (Object) 1L;
    }
    Attention.poll();
    int half = count / 2;
    return Numbers.times(falling(n, half), falling(Numbers.subtract(n, (long) half), count - half));
  }

  /** For any integer n, and a k that is not negative. */
  static Object binomial(Object n, int k) {
    return n instanceof Long small && k <= small && small <= NUMBERS_A_FACTOR * k
        ? fromPrimes(Numbers.toInt(n), k)
        : Numbers.quotient(falling(n, k), falling((long) k, k));
  }

  /** The product of its prime powers, which are first gathered into words. It needs no division. */
  private static Object fromPrimes(int n, int k) {
    boolean[] composite = new boolean[n + 1];
    List<Object> words = new ArrayList<>();
    long word = 1;
    for (int p = 2; p <= n; p++) {
      if (!composite[p]) {
        for (long multiple = (long) p * p; multiple <= n; multiple += p) {
          composite[(int) multiple] = true;
        }
        if (word > Integer.MAX_VALUE) {
          words.add(word);
          word = 1;
        }
        word *= powerIn(n, k, p);
      }
    }
    words.add(word);
    return Polynomial.balanced(words, 1L, Numbers::times);
  }

  /** Kummer's theorem: p divides the coefficient once for each borrow in n-k, worked in base p. */
  private static int powerIn(int n, int k, int p) {
    if ((long) p * p > n) {
      return n % p < k % p ? p : 1;
    }
    int power = 1;
    int borrow = 0;
    for (int top = n, bottom = k; top > 0; top /= p, bottom /= p) {
      borrow = top % p < bottom % p + borrow ? 1 : 0;
      power *= borrow == 1 ? p : 1;
    }
    return power;
  }
}
