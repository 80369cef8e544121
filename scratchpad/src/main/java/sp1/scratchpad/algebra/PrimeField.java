package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.List;
import sp1.lisp.Attention;

/** Dense polynomials in one variable modulo a prime below 2**31, lowest coefficient first. */
final class PrimeField {
  final long prime;
  private final double inverseOfPrime;

  PrimeField(long prime) {
    this.prime = prime;
    inverseOfPrime = 1.0 / prime;
  }

  long multiplyAdd(long a, long b, long c) {
    return reduced(a * b + c);
  }

  /** A floating-point estimate of the quotient, which is below 2**50, spares a division. */
  long reduced(long exact) {
    long quotient = (long) (exact * inverseOfPrime);
    long rest = exact - quotient * prime;
    return rest < 0 ? rest + prime : rest >= prime ? rest - prime : rest;
  }

  long residue(BigInteger n) {
    if (n.bitLength() < Integer.SIZE) {
      return reduced(n.intValue());
    }
    return n.bitLength() < Long.SIZE
        ? Math.floorMod(n.longValue(), prime)
        : n.mod(BigInteger.valueOf(prime)).longValue();
  }

  long multiply(long a, long b) {
    return multiplyAdd(a, b, 0);
  }

  long inverse(long a) {
    long inverse = 1;
    long square = a;
    for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
      inverse = (exponent & 1) == 0 ? inverse : multiply(inverse, square);
      square = multiply(square, square);
    }
    return inverse;
  }

  /** The index of the last coefficient that is not 0, or -1. */
  static int degree(long[] p) {
    int degree = p.length - 1;
    while (degree >= 0 && p[degree] == 0) {
      degree--;
    }
    return degree;
  }

  long valueAt(long[] p, long point) {
    long value = 0;
    for (int i = p.length - 1; i >= 0; i--) {
      value = multiplyAdd(value, point, p[i]);
    }
    return value;
  }

  long valueAt(List<BigInteger> p, long point) {
    long value = 0;
    for (int i = p.size() - 1; i >= 0; i--) {
      value = multiplyAdd(value, point, residue(p.get(i)));
    }
    return value;
  }

  /** Adds {@code factor} times p, moved up by {@code shift} places, to the target. */
  void addMultiple(long[] target, long factor, long[] p, int shift) {
    for (int i = degree(p); i >= 0 && factor != 0; i--) {
      target[i + shift] = multiplyAdd(p[i], factor, target[i + shift]);
    }
  }

  long[] scaled(long[] p, long factor) {
    long[] scaled = new long[p.length];
    addMultiple(scaled, factor, p, 0);
    return scaled;
  }

  long[] monic(long[] p) {
    return degree(p) < 0 ? p : scaled(p, inverse(p[degree(p)]));
  }

  long[] product(long[] a, long[] b) {
    long[] product = new long[Math.max(0, degree(a) + degree(b) + 1)];
    for (int i = degree(a); i >= 0; i--) {
      addMultiple(product, a[i], b, i);
    }
    return product;
  }

  /** The quotient. The dividend is left holding the remainder. */
  long[] divide(long[] dividend, long[] divisor) {
    int n = degree(divisor);
    long unit = inverse(divisor[n]);
    long[] quotient = new long[Math.max(0, degree(dividend) - n + 1)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      Attention.poll();
      quotient[i] = multiply(dividend[i + n], unit);
      addMultiple(dividend, multiply(quotient[i], prime - 1), divisor, i);
    }
    return quotient;
  }

  /** Monic, by Euclid's algorithm. */
  long[] gcd(long[] a, long[] b) {
    long[] previous = a.clone();
    long[] current = b.clone();
    while (degree(current) >= 0) {
      divide(previous, current);
      long[] remainder = previous;
      previous = current;
      current = remainder;
    }
    return monic(previous);
  }
}
