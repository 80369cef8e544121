package sp1.scratchpad.algebra;

import java.util.Arrays;
import sp1.lisp.Attention;

/**
 * Upper bounds on the degrees of a gcd, from images in one kernel modulo a prime.
 *
 * <p>Set all the other kernels to numbers. The image of the gcd divides both images, so Euclid's
 * algorithm on them bounds its degree, provided that a leading coefficient has not vanished. The
 * bounds cost little beside the gcd, and are nearly always exact. Most pairs prove to be coprime.
 */
final class GcdDegrees {
  private static final PrimeField FIELD = new PrimeField(2_147_483_629L);

  /** Euclid's algorithm on an image is quadratic in this. */
  private static final int LARGEST_DEGREE = 1_000;

  /** Any points serve. Large ones are less often unlucky than 0, 1 or 2. */
  private static final long POINT_SEED = 1_234_567_891;

  private final Object[] kernels;
  private final int[] bounds;

  /** The kernels are in order, and include all those of both. */
  GcdDegrees(Polynomial a, Polynomial b, Object[] kernels) {
    this.kernels = kernels;
    int[] aDegrees = a.degrees(kernels);
    int[] bDegrees = b.degrees(kernels);
    bounds = new int[kernels.length];
    long[][] aImages = images(a, aDegrees, bDegrees);
    long[][] bImages = images(b, bDegrees, aDegrees);
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = Math.min(aDegrees[i], bDegrees[i]);
      if (keepsDegree(aImages[i]) || keepsDegree(bImages[i])) {
        bounds[i] = PrimeField.degree(FIELD.gcd(aImages[i], bImages[i]));
      }
    }
  }

  /** The gcd's leading coefficient divides this one's, so its image keeps its degree too. */
  private static boolean keepsDegree(long[] image) {
    return image.length > 0 && image[image.length - 1] != 0;
  }

  /**
   * For each kernel k, the univariate image at one fixed point, with k scaled by the unknown. One
   * pass serves them all. An image that would tell nothing or cost too much is left empty.
   */
  private long[][] images(Polynomial polynomial, int[] degrees, int[] others) {
    long[][] images = new long[kernels.length][];
    for (int i = 0; i < images.length; i++) {
      boolean wanted =
          Math.min(degrees[i], others[i]) > 0 && Math.max(degrees[i], others[i]) <= LARGEST_DEGREE;
      images[i] = new long[wanted ? degrees[i] + 1 : 0];
    }
    for (int term = 0; term < polynomial.size(); term++) {
      Attention.poll();
      int[] exponents = polynomial.monomial(term).exponentsOver(kernels);
      long value = valueOfTerm(FIELD.residue(polynomial.coefficient(term)), exponents);
      for (int i = 0; i < images.length; i++) {
        if (images[i].length > 0) {
          long sum = images[i][exponents[i]] + value;
          images[i][exponents[i]] = sum < FIELD.prime ? sum : sum - FIELD.prime;
        }
      }
    }
    return images;
  }

  private static long valueOfTerm(long coefficient, int[] exponents) {
    long value = coefficient;
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > 0) {
        long point = POINT_SEED ^ ((POINT_SEED * (i + 1) * (i + 1)) & 0xFFF_FFFF);
        value = FIELD.multiply(value, FIELD.power(point, exponents[i]));
      }
    }
    return value;
  }

  /** The kernels that the gcd may have, in order. */
  Object[] possibleKernels() {
    return Monomial.of(kernels, bounds).kernels();
  }

  /** Whether a polynomial has just these degrees. If it also divides both, it is their gcd. */
  boolean areThoseOf(Polynomial candidate) {
    return Arrays.equals(candidate.degrees(kernels), bounds);
  }
}
