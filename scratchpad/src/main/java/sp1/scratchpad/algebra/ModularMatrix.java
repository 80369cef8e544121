package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import sp1.lisp.Attention;

/**
 * The image of an integer matrix modulo a prime, brought to echelon form. The primes are small
 * enough for a word to hold the sum of many products, so an entry is reduced only when it is used.
 */
final class ModularMatrix {
  static final long PRIME_LIMIT = 1L << 28;

  /** So many products of two residues, and one more residue, fit a word. */
  private static final int MOST_PRODUCTS = 127;

  final long[][] rows;

  /** The column of each row's leading 1, or the width for a row of zeros. */
  final int[] pivots;

  private final PrimeField field;
  private int rank;
  private int products;
  private long pivotProduct = 1;

  ModularMatrix(BigInteger[][] matrix, PrimeField field) {
    this.field = field;
    int width = matrix[0].length;
    rows = new long[matrix.length][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][j] = field.residue(matrix[i][j]);
      }
    }
    pivots = new int[rows.length];
    Arrays.fill(pivots, width);
    for (int column = 0; column < width; column++) {
      takePivot(column);
    }
  }

  int rank() {
    return rank;
  }

  long determinant() {
    return rank == rows.length ? pivotProduct : 0;
  }

  /** Makes the form reduced. */
  void clearAbovePivots() {
    for (int i = rank - 1; i > 0; i--) {
      reduce(rows[i]);
      clear(0, i, rows[i], pivots[i]);
    }
    reduce(rows[0]);
  }

  private void takePivot(int column) {
    int place = rank;
    while (place < rows.length && rows[place][column] % field.prime == 0) {
      place++;
    }
    if (place == rows.length) {
      return;
    }
    long[] chosen = rows[place];
    reduce(chosen);
    long pivot = chosen[column];
    pivotProduct = field.multiply(pivotProduct, place == rank ? pivot : field.prime - pivot);
    rows[place] = rows[rank];
    rows[rank] = field.scaled(chosen, field.inverse(pivot));
    clear(rank + 1, rows.length, rows[rank], column);
    pivots[rank++] = column;
  }

  private void clear(int from, int to, long[] chosen, int column) {
    Attention.poll();
    if (++products > MOST_PRODUCTS) {
      products = 1;
      for (long[] row : rows) {
        reduce(row);
      }
    }
    for (int i = from; i < to; i++) {
      long lead = rows[i][column] % field.prime;
      if (lead != 0) {
        addMultiple(rows[i], field.prime - lead, chosen, column);
      }
    }
  }

  private static void addMultiple(long[] row, long factor, long[] chosen, int start) {
    for (int j = start; j < row.length; j++) {
      row[j] += factor * chosen[j];
    }
  }

  private void reduce(long[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = field.reduced(row[j]);
    }
  }
}
