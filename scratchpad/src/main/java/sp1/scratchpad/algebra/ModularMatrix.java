package sp1.scratchpad.algebra;

import java.util.Arrays;
import sp1.lisp.Attention;

/**
 * The image of an integer matrix modulo a prime, brought to echelon form. The primes are small
 * enough for a word to hold the sum of many products, so an entry is reduced only when it is used.
 */
final class ModularMatrix {
  private static final long PRIME_LIMIT = 1L << 28;

  /** The field of the greatest prime below that limit. */
  static final PrimeField FIRST_FIELD = new PrimeField(PRIME_LIMIT - 57);

  /** So many products of two residues, and an int, fit a word. */
  private static final int MOST_PRODUCTS = 127;

  final long[][] rows;

  /** The column of each row's leading 1, or the width for a row of zeros. */
  final int[] pivots;

  private final PrimeField field;
  private int rank;
  private int products;
  private long pivotProduct = 1;

  /** It keeps the rows, whose entries fit ints, and changes them. */
  ModularMatrix(long[][] rows, PrimeField field) {
    this.field = field;
    this.rows = rows;
    int width = rows[0].length;
    pivots = new int[rows.length];
    Arrays.fill(pivots, width);
    for (int column = 0; column < width; column++) {
      takePivot(column);
    }
  }

  /** The sum of the products of residues, as far as the first array goes. */
  static long dot(long[] a, long[] b, PrimeField field) {
    long sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum = (j % MOST_PRODUCTS == MOST_PRODUCTS - 1 ? field.reduced(sum) : sum) + a[j] * b[j];
    }
    return field.reduced(sum);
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
    while (place < rows.length && field.reduced(rows[place][column]) == 0) {
      place++;
    }
    if (place == rows.length) {
      return;
    }
    long[] chosen = rows[place];
    long pivot = field.reduced(chosen[column]);
    pivotProduct = field.multiply(pivotProduct, place == rank ? pivot : field.prime - pivot);
    rows[place] = rows[rank];
    rows[rank] = chosen;
    long unit = field.inverse(pivot);
    Arrays.fill(chosen, 0, column, 0);
    for (int j = column; j < chosen.length; j++) {
      chosen[j] = field.multiply(field.reduced(chosen[j]), unit);
    }
    clear(rank + 1, rows.length, chosen, column);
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
    int end = PrimeField.degree(chosen) + 1;
    int start = column + 1;
    while (start < end && chosen[start] == 0) {
      start++;
    }
    for (int i = from; i < to; i++) {
      long lead = field.reduced(rows[i][column]);
      rows[i][column] = 0;
      if (lead != 0) {
        addMultiple(rows[i], field.prime - lead, chosen, start, end);
      }
    }
  }

  private static void addMultiple(long[] row, long factor, long[] chosen, int start, int end) {
    for (int j = start; j < end; j++) {
      row[j] += factor * chosen[j];
    }
  }

  private void reduce(long[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = field.reduced(row[j]);
    }
  }
}
