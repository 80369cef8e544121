package sp1.lisp;

import java.math.BigInteger;
import org.apache.commons.lang3.StringUtils;

/** Arithmetic. An integer is a Long whenever it fits one, so equal integers are equal objects. */
public final class Numbers {
  public static final int MAX_DIGITS = 2_000_000;

  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
  private static final long MAX_BITS = (long) (MAX_DIGITS * BITS_PER_DIGIT);

  /** Above this size, one BigInteger operation can outlast a person's patience with ATTN. */
  private static final int SLOW_BITS = 100_000;

  private static final int DIGITS_PARSED_AT_ONCE = 1_000;

  private static final long BIT_PRODUCTS_A_STEP = 1 << 17;

  private Numbers() {}

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  public static Object of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  public static BigInteger big(Object value) {
    if (value instanceof BigInteger large) {
      return large;
    }
    if (value instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    throw LispError.expected("AN INTEGER", value);
  }

  public static int toInt(Object value) {
    if (value instanceof Long small && small == small.intValue()) {
      return small.intValue();
    }
    throw LispError.expected("A SMALL INTEGER", value);
  }

  public static double toDouble(Object value) {
    return LispError.require(Number.class, "A NUMBER", value).doubleValue();
  }

  /** Reads decimal digits by halves, since BigInteger's own reading is quadratic. */
  public static BigInteger parse(String digits) {
    if (digits.length() <= DIGITS_PARSED_AT_ONCE) {
      return new BigInteger(digits);
    }
    requireRoom((digits.length() - 1) * BITS_PER_DIGIT);
    int low = digits.length() / 2;
    int high = digits.length() - low;
    return multiply(parse(digits.substring(0, high)), power(BigInteger.TEN, low))
        .add(parse(digits.substring(high)));
  }

  /** Writes a long number by halves, so that ATTN can come between them. */
  public static String digits(BigInteger value) {
    if (value.bitLength() < SLOW_BITS) {
      return value.toString();
    }
    int low = (int) (value.bitLength() / BITS_PER_DIGIT / 2);
    BigInteger[] halves = divide(value, power(BigInteger.TEN, low));
    return digits(halves[0]) + StringUtils.leftPad(digits(halves[1].abs()), low, '0');
  }

  /** Refuses to make an integer of so many bits if it would pass the limit. */
  public static void requireRoom(double bits) {
    if (bits > MAX_BITS) {
      throw LispError.limit("AN INTEGER MAY HAVE AT MOST " + MAX_DIGITS + " DIGITS");
    }
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    int bits = a.bitLength() + b.bitLength();
    if (bits < Long.SIZE - 1) {
      return BigInteger.valueOf(a.longValue() * b.longValue());
    }
    requireRoom(bits - 1);
    charge(a, b, 1);
    return areSlow(a, b) ? DeepStack.callAbandonable(() -> a.multiply(b)) : a.multiply(b);
  }

  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw new LispError("DIVISION BY ZERO");
    }
    if (fitWords(a, b)) {
      long x = a.longValue();
      long y = b.longValue();
      return new BigInteger[] {BigInteger.valueOf(x / y), BigInteger.valueOf(x % y)};
    }
    charge(a, b, 2);
    return areSlow(a, b)
        ? DeepStack.callAbandonable(() -> a.divideAndRemainder(b))
        : a.divideAndRemainder(b);
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (fitWords(a, b)) {
      return BigInteger.valueOf(Lehmer.euclid(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    if (a.signum() != 0 && b.signum() > 0 && b.bitCount() == 1) {
      return BigInteger.ONE.shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
    }
    charge(a, b, 64);
    return areSlow(a, b) ? DeepStack.callAbandonable(() -> Lehmer.gcd(a, b)) : Lehmer.gcd(a, b);
  }

  /** Neither is negative. */
  public static int gcd(int a, int b) {
    return (int) Lehmer.euclid(a, b);
  }

  /** Whether both fit a long, and so do their negatives. */
  private static boolean fitWords(BigInteger a, BigInteger b) {
    return a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE - 1;
  }

  /** Counts long arithmetic as work, in proportion to the product of the lengths. */
  private static void charge(BigInteger a, BigInteger b, int weight) {
    Work.charge((long) a.bitLength() * b.bitLength() / BIT_PRODUCTS_A_STEP * weight);
  }

  public static BigInteger power(BigInteger base, int exponent) {
    double bits = log2(base) * exponent;
    requireRoom(bits);
    return bits > SLOW_BITS
        ? DeepStack.callAbandonable(() -> base.pow(exponent))
        : base.pow(exponent);
  }

  /** The base-2 logarithm of the magnitude; 0 for 0. */
  public static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return dropped
        + Math.log(Math.max(1, value.abs().shiftRight(dropped).doubleValue())) / Math.log(2);
  }

  private static boolean areSlow(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) > SLOW_BITS;
  }

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    }
    return areIntegers(a, b) ? of(big(a).add(big(b))) : real(toDouble(a) + toDouble(b));
  }

  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    }
    return areIntegers(a, b) ? of(big(a).subtract(big(b))) : real(toDouble(a) - toDouble(b));
  }

  public static Object times(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> (Long.SIZE - 1)) {
        return product;
      }
    }
    return areIntegers(a, b) ? of(multiply(big(a), big(b))) : real(toDouble(a) * toDouble(b));
  }

  /** For integers, rounded toward zero. */
  public static Object quotient(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return x / y;
    }
    return areIntegers(a, b) ? of(divide(big(a), big(b))[0]) : real(toDouble(a) / toDouble(b));
  }

  public static Object remainder(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return x % y;
    }
    return areIntegers(a, b) ? of(divide(big(a), big(b))[1]) : real(toDouble(a) % toDouble(b));
  }

  public static Object expt(Object base, Object exponent) {
    if (base instanceof Long x && exponent instanceof Long n && isSmallPower(x, n)) {
      long power = 1;
      for (int i = 0; i < n; i++) {
        power *= x;
      }
      return power;
    }
    if (!areIntegers(base, exponent)) {
      return real(Math.pow(toDouble(base), toDouble(exponent)));
    }
    BigInteger times = big(exponent);
    if (times.signum() < 0) {
      return quotient(1L, expt(base, of(times.negate())));
    }
    // A huge exponent is cut to one of the same parity: only 0, 1 and -1 pass the limit anyway.
    int huge = Integer.MAX_VALUE - (times.testBit(0) ? 0 : 1);
    return of(power(big(base), times.bitLength() < Integer.SIZE ? times.intValue() : huge));
  }

  private static boolean isSmallPower(long base, long exponent) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(base));
    return exponent >= 0 && exponent < Long.SIZE && bits * exponent < Long.SIZE;
  }

  public static int compare(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    return areIntegers(a, b) ? big(a).compareTo(big(b)) : Double.compare(toDouble(a), toDouble(b));
  }

  /** A finite floating-point number, with no negative zero. */
  public static Object real(double value) {
    if (!Double.isFinite(value)) {
      throw new LispError("FLOATING-POINT RESULT OUT OF RANGE");
    }
    return value + 0.0;
  }

  private static boolean areIntegers(Object a, Object b) {
    return isInteger(a) && isInteger(b);
  }
}
