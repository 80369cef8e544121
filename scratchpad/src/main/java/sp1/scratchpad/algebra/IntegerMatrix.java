package sp1.scratchpad.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/** A matrix of integers, stored so that it is quick to reduce modulo one prime after another. */
final class IntegerMatrix {
  /** More than floating point can lose in the logarithm of a row's length. */
  private static final double ROUNDING_ROOM = 1e-6;

  private final int height;
  final int width;

  /** The entries that fit an int, and 0 for the others. */
  private final long[][] words;

  /** The bytes of the others. */
  private final byte[][] @Nullable [] bytes;

  /** For each row, the base-2 logarithm of its Euclidean length, or a little more. */
  private final double[] lengthBits;

  private int entryBits;

  /** From a LISP list of rows. */
  IntegerMatrix(Object rows) {
    Object[] all = Lists.items(rows).toArray();
    height = all.length;
    width = Lists.items(all[0]).size();
    words = new long[height][width];
    bytes = new byte[height][width][];
    lengthBits = new double[height];
    for (int i = 0; i < height; i++) {
      Attention.poll();
      takeRow(i, all[i]);
    }
  }

  private void takeRow(int i, Object row) {
    double smallSquares = 1;
    long magnitudes = 0;
    BigInteger largeSquares = BigInteger.ZERO;
    Object rest = row;
    for (int j = 0; j < width; j++, rest = Lists.cdr(rest)) {
      Object entry = Lists.car(rest);
      long word = entry instanceof Long small ? small : Long.MAX_VALUE;
      if (word == (int) word) {
        words[i][j] = word;
        smallSquares += (double) word * word;
        magnitudes |= word < 0 ? -word : word;
      } else {
        BigInteger large = Numbers.big(entry);
        bytes[i][j] = large.toByteArray();
        largeSquares = largeSquares.add(Numbers.multiply(large, large));
        entryBits = Math.max(entryBits, large.bitLength() + 1);
      }
    }
    entryBits = Math.max(entryBits, Long.SIZE - Long.numberOfLeadingZeros(magnitudes));
    long smallLength = (long) Math.ceil(Math.sqrt(smallSquares));
    BigInteger squares = largeSquares.add(BigInteger.valueOf(smallLength).pow(2));
    lengthBits[i] = Numbers.log2(squares) / 2 + ROUNDING_ROOM;
  }

  /** No entry has a magnitude of more bits than this. */
  int entryBits() {
    return entryBits;
  }

  /** Hadamard's bound: no minor has a magnitude of more bits than this. */
  int minorBits() {
    double bits = 0;
    for (double length : lengthBits) {
      bits += length;
    }
    return (int) Math.ceil(bits) + 1;
  }

  /** Rows that are congruent to these and fit ints. */
  long[][] image(PrimeField field) {
    long[][] image = new long[height][];
    for (int i = 0; i < height; i++) {
      Attention.poll();
      image[i] = words[i].clone();
      if (entryBits >= Integer.SIZE) {
        reduceLargeEntries(i, image[i], field);
      }
    }
    return image;
  }

  private void reduceLargeEntries(int i, long[] row, PrimeField field) {
    for (int j = 0; j < width; j++) {
      byte[] large = bytes[i][j];
      if (large != null) {
        row[j] = field.residue(large);
      }
    }
  }
}
