package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sp1.lisp.Attention;

/**
 * The cyclotomic polynomial of an order n, whose roots are the primitive nth roots of unity. Its
 * coefficients are listed from the constant term up.
 *
 * <p>These split into many factors modulo every prime, so they are taken out before the general
 * method. A prime of the form k*n+1 has a primitive nth root of unity, and one evaluation there
 * shows whether a trial division is worth making.
 */
record Cyclotomic(int order, List<Integer> primes) {
  /** No order below two hundred million is more than this many times its degree. */
  private static final int ORDER_PER_DEGREE = 6;

  /** All that divide the polynomial, and rarely one that does so only modulo a prime. */
  static List<Cyclotomic> likelyDivisors(List<BigInteger> polynomial) {
    return IntStream.range(1, ORDER_PER_DEGREE * polynomial.size())
        .mapToObj(Cyclotomic::of)
        .filter(c -> c.degree() < polynomial.size() && c.sharesModularRoot(polynomial))
        .toList();
  }

  private static Cyclotomic of(int order) {
    Attention.poll();
    List<Integer> primes = new ArrayList<>();
    int rest = order;
    for (int p = 2; p * p <= rest; p++) {
      if (rest % p == 0) {
        primes.add(p);
      }
      while (rest % p == 0) {
        rest /= p;
      }
    }
    if (rest > 1) {
      primes.add(rest);
    }
    return new Cyclotomic(order, primes);
  }

  private int degree() {
    int degree = order;
    for (int p : primes) {
      degree -= degree / p;
    }
    return degree;
  }

  private boolean sharesModularRoot(List<BigInteger> polynomial) {
    PrimeField field = PrimeField.firstAmong((1_000_000L / order + 1) * order + 1, order);
    return field.valueAt(polynomial, rootIn(field)) == 0;
  }

  private long rootIn(PrimeField field) {
    for (long base = 2; ; base++) {
      long root = field.power(base, (int) ((field.prime - 1) / order));
      if (primes.stream().noneMatch(p -> field.power(root, order / p) == 1)) {
        return root;
      }
    }
  }

  /** The coefficients up to sign, by the Moebius product of the series 1-x**d. */
  long[] coefficients() {
    long[] series = new long[degree() + 1];
    series[0] = 1;
    for (int subset = 0; subset < 1 << primes.size(); subset++) {
      int d = order;
      for (int i = 0; i < primes.size(); i++) {
        d /= (subset >> i & 1) == 1 ? primes.get(i) : 1;
      }
      if (Integer.bitCount(subset) % 2 == 0) {
        for (int i = series.length - 1; i >= d; i--) {
          series[i] -= series[i - d];
        }
      } else {
        for (int i = d; i < series.length; i++) {
          series[i] += series[i - d];
        }
      }
    }
    return series;
  }
}
