package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;

import sp1.lisp.Numbers;

/**
 * The determinant of an integer matrix, by the modular method. Elimination over the integers makes
 * ever longer entries, but modulo a prime each stays in a word. So the determinant is found modulo
 * one prime after another, until their product exceeds twice Hadamard's bound on its size. The
 * Chinese remainder theorem then leaves only one candidate, so the result is proved.
 */
final class IntegerDeterminant {
  private IntegerDeterminant() {}

  static Object of(Object rows) {
    IntegerMatrix matrix = new IntegerMatrix(rows);
    Remainders known = new Remainders();
    PrimeField field = ModularMatrix.FIRST_FIELD;
    for (; known.modulus.bitLength() < matrix.minorBits() + 4; field = field.nextBelow()) {
      known.include(
          new long[] {new ModularMatrix(matrix.image(field), field).determinant()}, field);
    }
    return Numbers.of(known.times(ONE).apply(0));
  }
}
