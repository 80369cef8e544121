package sp1.lisp;

import java.math.BigInteger;

/**
 * Lehmer's gcd of integers (Knuth's Algorithm 4.5.2L). Euclid's steps are taken on the leading
 * words alone, and then applied to the long numbers many at a time.
 */
final class Lehmer {
  private static final int WORD_BITS = 62;

  /** The rows of the matrix that takes two numbers to two later remainders of theirs. */
  private record Steps(long a, long b, long c, long d) {}

  private Lehmer() {}

  static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() > WORD_BITS) {
      int dropped = larger.bitLength() - WORD_BITS;
      Steps steps =
          sureSteps(
              larger.shiftRight(dropped).longValue(), smaller.shiftRight(dropped).longValue());
      boolean stuck = steps.b() == 0;
      BigInteger next =
          stuck ? larger.remainder(smaller) : combine(steps.c(), larger, steps.d(), smaller);
      larger = stuck ? smaller : combine(steps.a(), larger, steps.b(), smaller);
      smaller = next;
    }
    return smaller.signum() == 0
        ? larger
        : BigInteger.valueOf(euclid(smaller.longValue(), larger.remainder(smaller).longValue()));
  }

  /** Euclid's steps for as long as the dropped bits could not change a quotient. */
  private static Steps sureSteps(long larger, long smaller) {
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (smaller + c != 0 && smaller + d != 0) {
      long quotient = (larger + a) / (smaller + c);
      if (quotient != (larger + b) / (smaller + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long remainder = larger - quotient * smaller;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      larger = smaller;
      smaller = remainder;
    }
    return new Steps(a, b, c, d);
  }

  private static BigInteger combine(long m, BigInteger x, long n, BigInteger y) {
    return x.multiply(BigInteger.valueOf(m)).add(y.multiply(BigInteger.valueOf(n)));
  }

  private static long euclid(long larger, long smaller) {
    while (smaller != 0) {
      long remainder = larger % smaller;
      larger = smaller;
      smaller = remainder;
    }
    return larger;
  }
}
