package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;

/**
 * Brown's dense modular gcd. Modulo a prime, the last kernel is set to one point after another, the
 * gcds in the other kernels are found by recursion, and Newton's interpolation puts the kernel
 * back. With one kernel left, Euclid's algorithm serves. The Chinese remainder theorem joins the
 * primes.
 *
 * <p>A gcd over a field is fixed only up to a factor, so each image is scaled to lead with the gcd
 * of the leading coefficients. An unlucky prime or point gives too high a leading monomial and is
 * dropped; a lower one shows that all before it were unlucky.
 *
 * <p>An image is an array indexed by packed monomials. Cut into rows, it is a polynomial in the
 * other kernels whose coefficients are polynomials in the last.
 */
final class ModularGcd {
  private static final long LARGEST_IMAGE = 1 << 20;
  private static final int LARGEST_DEGREE = 10_000;
  private static final int MOST_PRIMES = 40;
  private static final long FIRST_PRIME_ABOVE = 2_147_000_000L;

  /** Any points serve. Large ones are less often unlucky than 0, 1 or 2. */
  private static final long POINT_STEP = 1_234_567_891;

  private final PrimeField field;
  private final int[] degrees;

  private ModularGcd(PrimeField field, int[] degrees) {
    this.field = field;
    this.degrees = degrees;
  }

  /** The gcd of two primitive polynomials, or null if they are too sparse for this method. */
  static @Nullable Cofactors of(Polynomial a, Polynomial b) {
    Packing packing = Packing.covering(a, b);
    if (packing == null
        || packing.range() > Math.min(LARGEST_IMAGE, 200L * (a.size() + b.size()))
        || Arrays.stream(packing.degrees()).anyMatch(degree -> degree > LARGEST_DEGREE)) {
      return null;
    }
    BigInteger lead = a.leadingCoefficient().gcd(b.leadingCoefficient());
    Remainders known = new Remainders();
    int leadingWord = Integer.MAX_VALUE;
    long last = FIRST_PRIME_ABOVE;
    for (int count = 0; count < MOST_PRIMES; count++) {
      PrimeField field = PrimeField.firstAmong(last + 1, 1);
      last = field.prime;
      if (field.residue(lead) == 0) {
        continue;
      }
      ModularGcd images = new ModularGcd(field, packing.degrees());
      long[] image =
          images.gcd(images.of(a, packing), images.of(b, packing), packing.degrees().length - 1);
      if (PrimeField.degree(image) < leadingWord) {
        known = new Remainders();
        leadingWord = PrimeField.degree(image);
      }
      if (PrimeField.degree(image) == leadingWord) {
        known.include(field.scaled(image, field.residue(lead)), field);
        Cofactors found = ifDivisor(known, leadingWord, packing, a, b);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Tries the polynomial that the images stand for, once the modulus has room to spare. */
  private static @Nullable Cofactors ifDivisor(
      Remainders known, int leadingWord, Packing packing, Polynomial a, Polynomial b) {
    IntFunction<BigInteger> coefficients = known.times(BigInteger.ONE);
    Polynomial.Builder terms = new Polynomial.Builder(1);
    for (int word = leadingWord; word >= 0; word--) {
      BigInteger coefficient = coefficients.apply(word);
      if (leadingWord > 0 && coefficient.abs().bitLength() + 4 >= known.modulus.bitLength()) {
        return null;
      }
      if (coefficient.signum() != 0) {
        terms.add(coefficient, packing.unpack(word));
      }
    }
    return Cofactors.ifDivisor(terms.build().primitivePart().abs(), a, b);
  }

  private long[] of(Polynomial polynomial, Packing packing) {
    long[] image = new long[(int) packing.range()];
    long[] words = packing.pack(polynomial);
    for (int i = 0; i < words.length; i++) {
      image[(int) words[i]] = field.residue(polynomial.coefficient(i));
    }
    return image;
  }

  /** The monic gcd of two images in the kernels up to {@code last}. */
  private long[] gcd(long[] a, long[] b, int last) {
    if (last == 0) {
      return field.gcd(a, b);
    }
    int width = degrees[last] + 1;
    long[][] aRows = rows(a, width);
    long[][] bRows = rows(b, width);
    long[] content = field.gcd(removeContent(aRows), removeContent(bRows));
    long[][] rows = interpolated(aRows, bRows, last);
    removeContent(rows);
    long[] gcd = new long[a.length];
    for (int i = 0; i < rows.length; i++) {
      long[] row = field.product(rows[i], content);
      System.arraycopy(row, 0, gcd, i * width, Math.min(width, row.length));
    }
    return field.monic(gcd);
  }

  /** Newton's interpolation of the gcds at points, until one more point changes nothing. */
  private long[][] interpolated(long[][] a, long[][] b, int last) {
    long[] lead = field.gcd(leadingRow(a), leadingRow(b));
    int enough = degrees[last] + PrimeField.degree(lead) + 1;
    long[][] rows = new long[a.length][enough];
    long[] vanishing = {1};
    int leadingIndex = a.length;
    for (long point = POINT_STEP;
        vanishing.length <= enough;
        point = (point + POINT_STEP) % field.prime) {
      long scale = field.valueAt(lead, point);
      long[] image =
          scale == 0 ? new long[0] : gcd(valuesAt(a, point), valuesAt(b, point), last - 1);
      int index = PrimeField.degree(image);
      if (index >= 0 && index < leadingIndex) {
        rows = new long[a.length][enough];
        vanishing = new long[] {1};
        leadingIndex = index;
      }
      if (index == leadingIndex) {
        if (!addPoint(rows, vanishing, point, field.scaled(image, scale)) || index == 0) {
          break;
        }
        vanishing = field.product(vanishing, new long[] {field.prime - point, 1});
      }
    }
    return rows;
  }

  /** Whether the rows had to change to take these values at the point. */
  private boolean addPoint(long[][] rows, long[] vanishing, long point, long[] values) {
    long weight = field.inverse(field.valueAt(vanishing, point));
    boolean changed = false;
    for (int i = PrimeField.degree(values); i >= 0; i--) {
      long error = field.multiplyAdd(field.valueAt(rows[i], point), field.prime - 1, values[i]);
      field.addMultiple(rows[i], field.multiply(error, weight), vanishing, 0);
      changed |= error != 0;
    }
    return changed;
  }

  private static long[][] rows(long[] image, int width) {
    long[][] rows = new long[image.length / width][];
    for (int i = 0; i < rows.length; i++) {
      long[] row = Arrays.copyOfRange(image, i * width, (i + 1) * width);
      rows[i] = Arrays.copyOf(row, PrimeField.degree(row) + 1);
    }
    return rows;
  }

  private static long[] leadingRow(long[][] rows) {
    int index = rows.length - 1;
    while (index > 0 && PrimeField.degree(rows[index]) < 0) {
      index--;
    }
    return rows[index];
  }

  private long[] valuesAt(long[][] rows, long point) {
    Attention.poll();
    long[] values = new long[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = field.valueAt(rows[i], point);
    }
    return values;
  }

  /** Divides the rows by their gcd, and gives it. */
  private long[] removeContent(long[][] rows) {
    long[] content = {};
    for (int i = rows.length - 1; i >= 0 && PrimeField.degree(content) != 0; i--) {
      content = PrimeField.degree(rows[i]) < 0 ? content : field.gcd(content, rows[i]);
    }
    for (int i = 0; i < rows.length && PrimeField.degree(content) > 0; i++) {
      rows[i] = field.divide(rows[i], content);
    }
    return content;
  }
}
