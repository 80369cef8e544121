package sp1.scratchpad.algebra;

import org.jspecify.annotations.Nullable;

/**
 * Kronecker's substitution: each monomial within given degrees becomes one machine word, so that
 * words add as monomials multiply, and compare as they do.
 */
final class Packing {
  private static final double WORD_RANGE = 0x1p62;
  private static final int MAX_KERNELS = 62;

  private final Object[] kernels;
  private final int[] degrees;

  private Packing(Object[] kernels, int[] degrees) {
    this.kernels = kernels;
    this.degrees = degrees;
  }

  /** A packing with room for the monomials of a**m * b**n, or null if a word is too small. */
  static @Nullable Packing of(Polynomial a, int m, Polynomial b, int n) {
    Object[] kernels = a.kernelsWith(b);
    if (kernels.length > MAX_KERNELS) {
      return null;
    }
    int[] degrees = a.degrees(kernels);
    int[] others = b.degrees(kernels);
    double range = 1;
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = Monomial.checkedExponent((long) m * degrees[i] + (long) n * others[i]);
      range *= degrees[i] + 1;
    }
    return range < WORD_RANGE ? new Packing(kernels, degrees) : null;
  }

  /** One more than the largest word. */
  long range() {
    long range = 1;
    for (int degree : degrees) {
      range *= degree + 1;
    }
    return range;
  }

  long[] pack(Polynomial polynomial) {
    long[] words = new long[polynomial.size()];
    for (int term = 0; term < words.length; term++) {
      int[] exponents = polynomial.monomial(term).exponentsOver(kernels);
      for (int i = 0; i < exponents.length; i++) {
        words[term] = words[term] * (degrees[i] + 1) + exponents[i];
      }
    }
    return words;
  }

  Monomial unpack(long word) {
    int[] exponents = new int[kernels.length];
    long rest = word;
    for (int i = exponents.length - 1; i >= 0; i--) {
      exponents[i] = (int) (rest % (degrees[i] + 1));
      rest /= degrees[i] + 1;
    }
    return Monomial.of(kernels, exponents);
  }
}
