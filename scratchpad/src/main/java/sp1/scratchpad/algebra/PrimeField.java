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

  /** The field of the next smaller prime. */
  PrimeField nextBelow() {
    return firstAmong(prime - 2, -2);
  }

  /** The field of the first prime in an arithmetic progression, whose terms must exceed 61. */
  static PrimeField firstAmong(long start, long step) {
    PrimeField candidate = new PrimeField(start);
    while (!candidate.isField()) {
      candidate = new PrimeField(candidate.prime + step);
    }
    return candidate;
  }

  /** The strong test, which no composite below 2**32 passes for these three bases (Jaeschke). */
  private boolean isField() {
    return isStrongTo(2) && isStrongTo(7) && isStrongTo(61);
  }

  private boolean isStrongTo(long base) {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    long root = power(base, (int) ((prime - 1) >> twos));
    boolean strong = root == 1;
    for (int i = 0; i < twos && !strong; i++) {
      strong = root == prime - 1;
      root = multiply(root, root);
    }
    return strong;
  }

  long residue(BigInteger n) {
    return n.bitLength() < Integer.SIZE ? reduced(n.intValue()) : residue(n.toByteArray());
  }

  /** Of a number in two's complement, highest byte first. */
  long residue(byte[] number) {
    long residue = number[0];
    for (int i = 1; i < number.length; i++) {
      residue = (residue << Byte.SIZE) | (number[i] & 0xFF);
      if (i % Integer.BYTES == 0) {
        residue = reduced(residue);
      }
    }
    return reduced(residue);
  }

  long multiply(long a, long b) {
    return reduced(a * b);
  }

  long power(long base, int exponent) {
    long power = (exponent & 1) == 0 ? 1 : base;
    long square = base;
    for (int rest = exponent >> 1; rest > 0; rest >>= 1) {
      square = reduced(square * square);
      power = (rest & 1) == 0 ? power : reduced(power * square);
    }
    return power;
  }

  /** So many powers of the base, from its zeroth. */
  long[] powers(long base, int count) {
    long[] powers = new long[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? 1 : reduced(powers[i - 1] * base);
    }
    return powers;
  }

  /** Of a residue that is not 0, by the extended Euclidean algorithm. */
  long inverse(long a) {
    long previousFactor = 0;
    long factor = 1;
    for (int previous = (int) prime, remainder = (int) a; remainder > 1; ) {
      int quotient = previous / remainder;
      int next = previous - quotient * remainder;
      long nextFactor = previousFactor - quotient * factor;
      previous = remainder;
      remainder = next;
      previousFactor = factor;
      factor = nextFactor;
    }
    return factor < 0 ? factor + prime : factor;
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
