package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/**
 * The reduced echelon form of an integer matrix, from its images modulo many primes.
 *
 * <p>Modulo their product, each row of the matrix is the combination of the form's rows that its
 * own entries in the pivot columns give. Once the product is too large for those sums to reach it,
 * the equations hold exactly. No image has a greater rank than the matrix, so the form is proved.
 */
final class EchelonForm {
  /** A reconstructed fraction must be this many bits shorter than a random residue would give. */
  private static final int MARGIN_BITS = 8;

  private final IntegerMatrix matrix;
  private final int[] pivots;
  private final int[] free;
  private final Remainders known = new Remainders();

  private EchelonForm(IntegerMatrix matrix, ModularMatrix image) {
    this.matrix = matrix;
    int[] columns = Arrays.copyOf(image.pivots, image.rank());
    pivots = columns;
    free =
        IntStream.range(0, matrix.width).filter(j -> Arrays.binarySearch(columns, j) < 0).toArray();
  }

  /** Pairs (column . row), scaled to integers. An unlucky prime has later pivots, or fewer. */
  static Object of(Object rows) {
    IntegerMatrix matrix = new IntegerMatrix(rows);
    EchelonForm form = null;
    int[] best = {};
    int nextTrial = 0;
    for (PrimeField field = ModularMatrix.FIRST_FIELD; ; field = field.nextBelow()) {
      ModularMatrix image = new ModularMatrix(matrix.image(field), field);
      if (form == null || Arrays.compare(image.pivots, best) < 0) {
        form = new EchelonForm(matrix, image);
        best = image.pivots;
      }
      if (Arrays.equals(image.pivots, best)) {
        form.include(image, field);
        if (form.known.modulus.bitLength() >= nextTrial) {
          nextTrial = form.known.modulus.bitLength() * 9 / 8;
          Object pairs = form.ifProved();
          if (pairs != null) {
            return pairs;
          }
        }
      }
    }
  }

  private void include(ModularMatrix image, PrimeField field) {
    image.clearAbovePivots();
    long[] entries = new long[pivots.length * free.length];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = image.rows[k / free.length][free[k % free.length]];
    }
    known.include(entries, field);
  }

  /** Rational reconstruction over one denominator. Whenever it grows, each entry is rechecked. */
  private @Nullable Object ifProved() {
    if (free.length == 0) {
      return pairs(new BigInteger[0], ONE);
    }
    int modulusBits = known.modulus.bitLength();
    int rowBits = matrix.entryBits() + Integer.SIZE - Integer.numberOfLeadingZeros(matrix.width);
    int bits = Math.min(modulusBits / 2 - MARGIN_BITS, modulusBits - rowBits - 2);
    BigInteger[] entries = new BigInteger[pivots.length * free.length];
    BigInteger scale = ONE;
    IntFunction<BigInteger> scaled = known.times(scale);
    for (int k = 0, settled = 0; bits > 0 && settled < entries.length; ) {
      entries[k] = scaled.apply(k);
      if (entries[k].abs().bitLength() <= bits) {
        settled++;
        k = (k + 1) % entries.length;
      } else {
        scale = scale.multiply(Remainders.denominator(entries[k], known.modulus, bits));
        if (scale.bitLength() > bits) {
          return null;
        }
        scaled = known.times(scale);
        settled = 0;
      }
    }
    return bits > 0 ? pairs(entries, scale) : null;
  }

  private Object pairs(BigInteger[] entries, BigInteger scale) {
    Object[] pairs = new Object[pivots.length];
    for (int i = 0; i < pairs.length; i++) {
      Object[] row = new Object[matrix.width];
      Arrays.fill(row, 0L);
      row[pivots[i]] = Numbers.of(scale);
      for (int j = 0; j < free.length; j++) {
        row[free[j]] = Numbers.of(entries[i * free.length + j]);
      }
      pairs[i] = new Cons((long) pivots[i], Lists.list(row));
    }
    return Lists.list(pairs);
  }
}
