package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import sp1.lisp.Attention;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/**
 * The determinant of a matrix of polynomials in one kernel. Modulo each prime it is interpolated
 * from its values at 0, 1, 2 and so on. Bounds on its degree and its coefficients prove the result.
 */
final class UnivariateDeterminant {
  /** The coefficients of each entry, lowest first, as bytes. */
  private final byte[][][][] entries;

  private int degree;
  private double bits;

  private UnivariateDeterminant(List<Object> rows, Object kernel) {
    entries = new byte[rows.size()][rows.size()][][];
    for (int i = 0; i < entries.length; i++) {
      List<Object> row = Lists.items(rows.get(i));
      int rowDegree = 0;
      BigInteger squares = BigInteger.ZERO;
      for (int j = 0; j < entries.length; j++) {
        Polynomial entry = Rational.of(row.get(j)).numerator();
        entries[i][j] = coefficients(entry, kernel);
        rowDegree = Math.max(rowDegree, entries[i][j].length - 1);
        squares = squares.add(Numbers.power(entry.norm(), 2));
      }
      degree += rowDegree;
      bits += Numbers.log2(squares) / 2;
    }
  }

  /** Hadamard's bound on the unit circle bounds each coefficient. */
  static Object of(Object rows, Object kernel) {
    UnivariateDeterminant matrix = new UnivariateDeterminant(Lists.items(rows), kernel);
    Remainders known = new Remainders();
    PrimeField field = ModularMatrix.FIRST_FIELD;
    for (; known.modulus.bitLength() < matrix.bits + 4; field = field.nextBelow()) {
      known.include(matrix.image(field), field);
    }
    IntFunction<BigInteger> coefficients = known.times(BigInteger.ONE);
    Polynomial.Builder terms = new Polynomial.Builder(1);
    for (int exponent = matrix.degree; exponent >= 0; exponent--) {
      terms.add(coefficients.apply(exponent), Monomial.of(kernel, exponent));
    }
    return Rational.of(terms.build()).toLisp();
  }

  private static byte[][] coefficients(Polynomial entry, Object kernel) {
    byte[][] dense = new byte[entry.degree(kernel) + 1][1];
    for (int term = 0; term < entry.size(); term++) {
      dense[entry.monomial(term).degree(kernel)] = entry.coefficient(term).toByteArray();
    }
    return dense;
  }

  private long[] image(PrimeField field) {
    long[][][] residues = new long[entries.length][entries.length][];
    int longest = 0;
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        residues[i][j] = new long[entries[i][j].length];
        for (int k = 0; k < residues[i][j].length; k++) {
          residues[i][j][k] = field.residue(entries[i][j][k]);
        }
        longest = Math.max(longest, residues[i][j].length);
      }
    }
    long[] values = new long[degree + 1];
    for (int point = 0; point < values.length; point++) {
      long[][] rows = valuesAt(residues, field.powers(point, longest), field);
      values[point] = new ModularMatrix(rows, field).determinant();
    }
    return interpolated(values, field);
  }

  private static long[][] valuesAt(long[][][] residues, long[] powers, PrimeField field) {
    long[][] values = new long[residues.length][];
    for (int i = 0; i < values.length; i++) {
      values[i] = new long[values.length];
      for (int j = 0; j < values.length; j++) {
        values[i][j] = ModularMatrix.dot(residues[i][j], powers, field);
      }
    }
    return values;
  }

  /** Turns the values at 0, 1, 2... into Newton's divided differences, and those into powers. */
  private static long[] interpolated(long[] values, PrimeField field) {
    for (int step = 1; step < values.length; step++) {
      Attention.poll();
      long unit = field.inverse(step);
      for (int i = values.length - 1; i >= step; i--) {
        values[i] = field.multiply(values[i] - values[i - 1], unit);
      }
    }
    for (int point = values.length - 2; point > 0; point--) {
      Attention.poll();
      for (int i = point; i < values.length - 1; i++) {
        values[i] = field.multiplyAdd(values[i + 1], -point, values[i]);
      }
    }
    return values;
  }
}
