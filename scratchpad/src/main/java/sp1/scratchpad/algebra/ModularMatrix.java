package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import sp1.lisp.Attention;

/** The image of an integer matrix modulo a prime, brought to echelon form. */
final class ModularMatrix {
  final long[][] rows;

  /** The column of each row's leading 1, or the width for a row of zeros. */
  final int[] pivots;

  private final PrimeField field;
  private int rank;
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
      clear(0, i, rows[i], pivots[i]);
    }
  }

  private void takePivot(int column) {
    int place = rank;
    while (place < rows.length && rows[place][column] == 0) {
      place++;
    }
    if (place == rows.length) {
      return;
    }
    long[] chosen = rows[place];
    long pivot = chosen[column];
    pivotProduct = field.multiply(pivotProduct, place == rank ? pivot : field.prime - pivot);
    rows[place] = rows[rank];
    rows[rank] = field.scaled(chosen, field.inverse(pivot));
    clear(rank + 1, rows.length, rows[rank], column);
    pivots[rank++] = column;
  }

  private void clear(int from, int to, long[] chosen, int column) {
    Attention.poll();
    for (int i = from; i < to; i++) {
      if (rows[i][column] != 0) {
        addMultiple(rows[i], field.prime - rows[i][column], chosen, column);
      }
    }
  }

  /** The factor's ratio to the prime, in fixed point, gives each quotient to within 1. */
  private void addMultiple(long[] row, long factor, long[] chosen, int start) {
    long prime = field.prime;
    long ratio = (factor << 32) / prime;
    for (int j = start; j < row.length; j++) {
      long sum = row[j] + factor * chosen[j] - ((ratio * chosen[j]) >>> 32) * prime - prime;
      sum += ((sum >> 63) & prime) - prime;
      row[j] = sum + ((sum >> 63) & prime);
    }
  }
}
