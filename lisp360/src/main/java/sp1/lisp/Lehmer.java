package sp1.lisp;

import java.math.BigInteger;

/**
 * Lehmer's gcd of integers (Knuth's Algorithm 4.5.2L). Euclid's steps are taken on the leading
 * words alone, and then applied to the long numbers many at a time.
 */
final class Lehmer {
  private static final int WORD_BITS = 62;
  private static final int DIGITS_A_CHECK = 64;

  /** The rows of the matrix that takes two numbers to two later remainders of theirs. */
  private record Steps(long a, long b, long c, long d) {}

  /** Both numbers have the same count of unsigned digits, the highest first. */
  private final int[] high;

  private final int[] low;

  /** The place of the first digit of {@code high} that is not zero. */
  private int top;

  private Lehmer(BigInteger larger, BigInteger smaller) {
    int length = larger.bitLength() / Integer.SIZE + 1;
    high = digits(larger, length);
    low = digits(smaller, length);
  }

  static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() > WORD_BITS) {
      Lehmer pair = new Lehmer(smaller, larger.remainder(smaller));
      pair.reduce();
      larger = number(pair.high);
      smaller = number(pair.low);
    }
    return smaller.signum() == 0
        ? larger
        : BigInteger.valueOf(euclid(smaller.longValue(), larger.remainder(smaller).longValue()));
  }

  /** Takes steps until the numbers are short, or a quotient needs a long division. */
  private void reduce() {
    while (top + 2 < high.length) {
      if (top % DIGITS_A_CHECK == DIGITS_A_CHECK - 1) {
        Attention.heed();
      }
      if (high[top] == 0) {
        top++;
        continue;
      }
      Steps steps = sureSteps(leadingWord(high), leadingWord(low));
      if (steps.b() == 0) {
        return;
      }
      take(steps);
    }
  }

  private long leadingWord(int[] digits) {
    int shift = Integer.numberOfLeadingZeros(high[top]);
    long word = ((long) digits[top] << Integer.SIZE) | Integer.toUnsignedLong(digits[top + 1]);
    long following = Integer.toUnsignedLong(digits[top + 2]) >>> (Integer.SIZE - shift);
    return ((word << shift) | following) >>> (Long.SIZE - WORD_BITS);
  }

  /** No sum overflows, since the entries of a row fit an int and differ in sign. */
  private void take(Steps steps) {
    long highSum = 0;
    long lowSum = 0;
    for (int i = high.length - 1; i >= top; i--) {
      long x = Integer.toUnsignedLong(high[i]);
      long y = Integer.toUnsignedLong(low[i]);
      highSum = steps.a() * x + steps.b() * y + (highSum >> Integer.SIZE);
      lowSum = steps.c() * x + steps.d() * y + (lowSum >> Integer.SIZE);
      high[i] = (int) highSum;
      low[i] = (int) lowSum;
    }
  }

  /** Euclid's steps for as long as the dropped bits could not change a quotient. */
  private static Steps sureSteps(long larger, long smaller) {
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (smaller + c != 0 && smaller + d != 0) {
      long quotient = (larger + a) / (smaller + c);
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      if (quotient != (larger + b) / (smaller + d) || Math.abs(nextD) > Integer.MAX_VALUE) {
        break;
      }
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

  private static int[] digits(BigInteger number, int length) {
    byte[] bytes = number.toByteArray();
    int[] digits = new int[length];
    int padding = length * Integer.BYTES - bytes.length;
    for (int i = 0; i < bytes.length; i++) {
      int place = (padding + i) / Integer.BYTES;
      digits[place] = (digits[place] << Byte.SIZE) | (bytes[i] & 0xFF);
    }
    return digits;
  }

  private static BigInteger number(int[] digits) {
    byte[] bytes = new byte[digits.length * Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      int bytesAfter = Integer.BYTES - 1 - i % Integer.BYTES;
      bytes[i] = (byte) (digits[i / Integer.BYTES] >>> (Byte.SIZE * bytesAfter));
    }
    return new BigInteger(1, bytes);
  }

  static long euclid(long larger, long smaller) {
    while (smaller != 0) {
      long remainder = larger % smaller;
      larger = smaller;
      smaller = remainder;
    }
    return larger;
  }
}
