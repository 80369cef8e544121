package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import sp1.lisp.Attention;

/**
 * Numbers known modulo a growing product of primes, by the Chinese remainder theorem.
 *
 * <p>Garner's method writes a number as d0 + d1*p0 + d2*p0*p1 + ..., where each digit follows from
 * those before it by arithmetic modulo one prime. So only residues are kept, and no long arithmetic
 * is done until a number is asked for. {@link #denominator} is rational reconstruction, for a
 * residue that stands for a fraction.
 */
final class Remainders {
  BigInteger modulus = ONE;
  private final List<PrimeField> fields = new ArrayList<>();
  private final List<long[]> residues = new ArrayList<>();

  /** For each prime, the inverse there of the product of those before it. */
  private final List<Long> units = new ArrayList<>();

  void include(long[] image, PrimeField field) {
    fields.add(field);
    residues.add(image);
    units.add(field.inverse(field.residue(modulus)));
    modulus = modulus.multiply(BigInteger.valueOf(field.prime));
  }

  /** The residues nearest 0 of the numbers times the scale, by their indices. */
  IntFunction<BigInteger> times(BigInteger scale) {
    PrimeField[] each = fields.toArray(new PrimeField[0]);
    long[] scales = new long[each.length];
    for (int k = 0; k < each.length; k++) {
      scales[k] = each[k].residue(scale);
    }
    return index -> number(digits(index, each, scales), each);
  }

  /** Garner's digits in the mixed radix of the primes, each as near 0 as it can be. */
  private long[] digits(int index, PrimeField[] each, long[] scales) {
    long[] digits = new long[each.length];
    int length = 0;
    for (int k = 0; k < each.length; k++) {
      Attention.poll();
      PrimeField field = each[k];
      long known = 0;
      for (int j = length - 1; j >= 0; j--) {
        known = field.multiplyAdd(known, each[j].prime, digits[j]);
      }
      long gap = field.multiplyAdd(residues.get(k)[index], scales[k], -known);
      long digit = field.multiply(gap, units.get(k));
      digits[k] = 2 * digit > field.prime ? digit - field.prime : digit;
      length = digit == 0 ? length : k + 1;
    }
    return Arrays.copyOf(digits, length);
  }

  /** Two digits at a time, which a word can hold. */
  private static BigInteger number(long[] digits, PrimeField[] each) {
    int even = digits.length & ~1;
    BigInteger number = even < digits.length ? BigInteger.valueOf(digits[even]) : ZERO;
    for (int k = even - 2; k >= 0; k -= 2) {
      number =
          number
              .multiply(BigInteger.valueOf(each[k].prime * each[k + 1].prime))
              .add(BigInteger.valueOf(digits[k + 1] * each[k].prime + digits[k]));
    }
    return number;
  }

  /**
   * The least denominator of a fraction that has this residue and a numerator of at most so many
   * bits. It is Euclid's algorithm, stopped at the first such remainder.
   */
  static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger[] previous = {modulus, ZERO};
    BigInteger[] current = {residue.abs(), ONE};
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
