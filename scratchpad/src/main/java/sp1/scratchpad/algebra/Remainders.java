package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import sp1.lisp.Attention;

/** Numbers known modulo a growing product of primes, by the Chinese remainder theorem. */
final class Remainders {
  BigInteger modulus = BigInteger.ONE;
  private final BigInteger[] values;

  Remainders(int count) {
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  void include(long[] residues, PrimeField field) {
    long prime = field.prime;
    long unit = field.inverse(field.residue(modulus));
    for (int i = 0; i < values.length; i++) {
      Attention.poll();
      long gap = Math.floorMod(residues[i] - field.residue(values[i]), prime);
      values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(field.multiply(gap, unit))));
    }
    modulus = modulus.multiply(BigInteger.valueOf(prime));
  }

  /** The residue nearest 0 of a number times the scale. */
  BigInteger balanced(int index, BigInteger scale) {
    Attention.poll();
    BigInteger value = values[index].multiply(scale).mod(modulus);
    return value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value;
  }

  /** A guess at the common denominator of the numbers, or 0 if more primes are needed. */
  BigInteger commonDenominator() {
    int bits = modulus.bitLength() / 2 - 8;
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < values.length; i++) {
      common = common.multiply(denominator(balanced(i, common).abs(), bits));
      if (common.bitLength() > bits || balanced(i, common).bitLength() > bits) {
        return BigInteger.ZERO;
      }
    }
    return common;
  }

  /** Euclid's algorithm, stopped at the first numerator of at most so many bits. */
  private BigInteger denominator(BigInteger value, int bits) {
    BigInteger[] previous = {modulus, BigInteger.ZERO};
    BigInteger[] current = {value, BigInteger.ONE};
    while (current[0].bitLength() > bits) {
      Attention.poll();
      BigInteger[] division = previous[0].divideAndRemainder(current[0]);
      BigInteger[] next = {division[1], previous[1].add(division[0].multiply(current[1]))};
      previous = current;
      current = next;
    }
    return current[1];
  }
}
