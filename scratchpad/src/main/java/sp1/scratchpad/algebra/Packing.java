package sp1.scratchpad.algebra;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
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
    return of(a, b, (p, q) -> Monomial.checkedExponent((long) m * p + (long) n * q));
  }

  /** A packing with room for the monomials of a and of b, or null. */
  static @Nullable Packing covering(Polynomial a, Polynomial b) {
    return of(a, b, Math::max);
  }

  private static @Nullable Packing of(Polynomial a, Polynomial b, IntBinaryOperator room) {
    Object[] kernels = a.kernelsWith(b);
    if (kernels.length > MAX_KERNELS) {
      return null;
    }
    int[] degrees = a.degrees(kernels);
    int[] others = b.degrees(kernels);
    double range = 1;
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = room.applyAsInt(degrees[i], others[i]);
      range *= degrees[i] + 1;
    }
    return range < WORD_RANGE ? new Packing(kernels, degrees) : null;
  }

  /** The highest exponent of each kernel. Callers leave the array as it is. */
  int[] degrees() {
    return degrees;
  }

  /** The greatest monomial by which the polynomial can be multiplied and still fit. */
  Monomial roomAbove(Polynomial polynomial) {
    int[] room = polynomial.degrees(kernels);
    Arrays.setAll(room, i -> degrees[i] - room[i]);
    return Monomial.of(kernels, room);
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
