package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import sp1.lisp.Attention;
import sp1.lisp.Numbers;

/**
 * The determinant of an integer matrix, by the method of Abbott, Bronstein and Mulders. Most of it
 * shows as the denominator of the solution of a linear system, which is found p-adically. The rest
 * comes from images modulo primes, up to Hadamard's bound, so the result is proved.
 */
final class IntegerDeterminant {
  /** Below this order, to solve the system costs more than it saves. */
  private static final int LEAST_ORDER_TO_LIFT = 24;

  /** A row of entries times a column of residues must fit a word. */
  private static final long LARGEST_ROW_SUM = (1L << 62) / ModularMatrix.PRIME_LIMIT;

  private IntegerDeterminant() {}

  static Object of(Object rows) {
    IntegerMatrix matrix = new IntegerMatrix(rows);
    BigInteger divisor = suitsLifting(matrix) ? divisor(matrix, ModularMatrix.FIRST_FIELD) : ONE;
    Remainders known = new Remainders();
    PrimeField field = ModularMatrix.FIRST_FIELD;
    do {
      long residue = field.residue(divisor);
      if (residue != 0) {
        long image = new ModularMatrix(matrix.image(field, 0), field).determinant();
        known.include(new long[] {field.multiply(image, field.inverse(residue))}, field);
      }
      field = field.nextBelow();
    } while (known.modulus.bitLength() + divisor.bitLength() < matrix.minorBits() + 4);
    return Numbers.of(Numbers.multiply(known.times(ONE).apply(0), divisor));
  }

  private static boolean suitsLifting(IntegerMatrix matrix) {
    return matrix.height >= LEAST_ORDER_TO_LIFT
        && matrix.entryBits() < Integer.SIZE
        && (long) matrix.width << matrix.entryBits() <= LARGEST_ROW_SUM;
  }

  /**
   * The denominator of the first unknown, by Dixon's lifting, or 1 if the image is singular. The
   * right side has entries of at most 8 bits, so Cramer's rule bounds the numerator.
   */
  private static BigInteger divisor(IntegerMatrix matrix, PrimeField field) {
    long[][] inverse = ModularMatrix.inverse(matrix, field);
    if (inverse == null) {
      return ONE;
    }
    long[] remainder = new long[matrix.height];
    for (int i = 0; i < remainder.length; i++) {
      remainder[i] = (byte) (((i + 1) * 0x9E3779B9L) >>> 20);
    }
    int numeratorBits = matrix.minorBits() + Byte.SIZE + Integer.SIZE;
    BigInteger unknown = BigInteger.ZERO;
    BigInteger modulus = ONE;
    while (modulus.bitLength() < numeratorBits + matrix.minorBits() + 3) {
      long digit = lift(matrix.words, inverse, remainder, field)[0];
      unknown = unknown.add(modulus.multiply(BigInteger.valueOf(digit)));
      modulus = modulus.multiply(BigInteger.valueOf(field.prime));
    }
    return Remainders.denominator(unknown, modulus, numeratorBits);
  }

  /** The next p-adic digit of each unknown. The remainder is left ready for the digits after. */
  private static long[] lift(long[][] rows, long[][] inverse, long[] remainder, PrimeField field) {
    Attention.poll();
    long[] residues = new long[remainder.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = field.reduced(remainder[i]);
    }
    long[] digits = new long[remainder.length];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = ModularMatrix.dot(inverse[i], residues, field);
    }
    for (int i = 0; i < digits.length; i++) {
      long product = ModularMatrix.exactDot(rows[i], digits, 0, digits.length);
      remainder[i] = (remainder[i] - product) / field.prime;
    }
    return digits;
  }
}
