package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/** Exact linear algebra on integer matrices, from their images modulo many primes. */
final class LinearAlgebra {
  private static final long PRIME_LIMIT = ModularMatrix.PRIME_LIMIT + 1;

  private LinearAlgebra() {}

  /** The primes' product exceeds twice Hadamard's bound, so the result is proved. */
  static Object determinant(Object rows) {
    BigInteger[][] matrix = matrix(rows);
    long squareBits = 0;
    for (BigInteger[] row : matrix) {
      BigInteger square = ZERO;
      for (BigInteger entry : row) {
        square = square.add(Numbers.multiply(entry, entry));
      }
      squareBits += square.bitLength();
    }
    Remainders known = new Remainders(1);
    PrimeField field = fieldBelow(PRIME_LIMIT);
    while (known.modulus.bitLength() < squareBits / 2 + 3) {
      known.include(new long[] {new ModularMatrix(matrix, field).determinant()}, field);
      field = fieldBelow(field.prime);
    }
    return Numbers.of(known.balanced(0, ONE));
  }

  /**
   * The reduced echelon form as pairs (column . row), scaled to integers. No image has a greater
   * rank than the matrix, so a form whose rows are checked to span the matrix is the true one.
   */
  static Object echelonForm(Object rows) {
    BigInteger[][] matrix = matrix(rows);
    int width = matrix[0].length;
    int[] best = {width + 1};
    Remainders known = new Remainders(0);
    int nextTrial = 0;
    for (PrimeField field = fieldBelow(PRIME_LIMIT); ; field = fieldBelow(field.prime)) {
      ModularMatrix image = new ModularMatrix(matrix, field);
      int order = Arrays.compare(image.pivots, best);
      if (order > 0) {
        continue;
      }
      int[] pivots = Arrays.copyOf(image.pivots, image.rank());
      int[] free =
          IntStream.range(0, width).filter(j -> Arrays.binarySearch(pivots, j) < 0).toArray();
      if (order < 0) {
        best = image.pivots;
        known = new Remainders(pivots.length * free.length);
      }
      known.include(reducedEntries(image, free), field);
      if (known.modulus.bitLength() >= nextTrial) {
        nextTrial = known.modulus.bitLength() * 5 / 4;
        BigInteger scale = known.commonDenominator();
        if (scale.signum() > 0) {
          BigInteger[][] form = form(known, scale, pivots, free);
          if (spans(form, scale, pivots, free, matrix)) {
            return pairs(pivots, form);
          }
        }
      }
    }
  }

  private static long[] reducedEntries(ModularMatrix image, int[] free) {
    image.clearAbovePivots();
    long[] entries = new long[image.rank() * free.length];
    Arrays.setAll(entries, k -> image.rows[k / free.length][free[k % free.length]]);
    return entries;
  }

  private static BigInteger[][] form(Remainders known, BigInteger scale, int[] pivots, int[] free) {
    BigInteger[][] form = new BigInteger[pivots.length][pivots.length + free.length];
    for (int i = 0; i < pivots.length; i++) {
      Arrays.fill(form[i], ZERO);
      form[i][pivots[i]] = scale;
      for (int j = 0; j < free.length; j++) {
        form[i][free[j]] = known.balanced(i * free.length + j, scale);
      }
    }
    return form;
  }

  private static boolean spans(
      BigInteger[][] form, BigInteger scale, int[] pivots, int[] free, BigInteger[][] matrix) {
    for (BigInteger[] row : matrix) {
      for (int column : free) {
        Attention.poll();
        BigInteger sum = ZERO;
        for (int i = 0; i < pivots.length; i++) {
          sum = sum.add(row[pivots[i]].multiply(form[i][column]));
        }
        if (!sum.equals(row[column].multiply(scale))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Object pairs(int[] pivots, BigInteger[][] form) {
    Object[] pairs = new Object[pivots.length];
    for (int i = 0; i < pairs.length; i++) {
      Object row = Lists.list(Arrays.stream(form[i]).map(Numbers::of).toArray());
      pairs[i] = new Cons((long) pivots[i], row);
    }
    return Lists.list(pairs);
  }

  private static BigInteger[][] matrix(Object rows) {
    return Lists.items(rows).stream()
        .map(row -> Lists.items(row).stream().map(Numbers::big).toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  private static PrimeField fieldBelow(long odd) {
    int candidate = (int) (odd - 2);
    int divisor = 3;
    while ((long) divisor * divisor <= candidate) {
      if (candidate % divisor == 0) {
        candidate -= 2;
        divisor = 3;
      } else {
        divisor += 2;
      }
    }
    return new PrimeField(candidate);
  }
}
