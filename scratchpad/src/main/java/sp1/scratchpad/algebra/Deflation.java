package sp1.scratchpad.algebra;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Numbers;

/**
 * Where every exponent of a kernel x is a multiple of k, x**k can be taken for the kernel. That
 * keeps the order of the terms, and commutes with the gcd, whose cost grows with the degrees.
 */
final class Deflation {
  private final Object[] kernels;
  private final int[] strides;

  private Deflation(Object[] kernels, int[] strides) {
    this.kernels = kernels;
    this.strides = strides;
  }

  /** The greatest that suits both, or null if it would change nothing. */
  static @Nullable Deflation of(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    int[] strides = new int[kernels.length];
    for (Polynomial polynomial : List.of(a, b)) {
      for (int term = 0; term < polynomial.size(); term++) {
        int[] exponents = polynomial.monomial(term).exponentsOver(kernels);
        for (int i = 0; i < strides.length; i++) {
          strides[i] = Numbers.gcd(strides[i], exponents[i]);
        }
      }
    }
    for (int stride : strides) {
      if (stride > 1) {
        return new Deflation(kernels, strides);
      }
    }
    return null;
  }

  Polynomial deflated(Polynomial polynomial) {
    return scaled(polynomial, (exponent, stride) -> exponent / stride);
  }

  Cofactors inflated(Cofactors found) {
    return new Cofactors(
        inflated(found.divisor()), inflated(found.left()), inflated(found.right()));
  }

  private Polynomial inflated(Polynomial polynomial) {
    return scaled(polynomial, (exponent, stride) -> exponent * stride);
  }

  private Polynomial scaled(Polynomial polynomial, IntBinaryOperator scale) {
    Polynomial.Builder terms = new Polynomial.Builder(polynomial.size());
    for (int term = 0; term < polynomial.size(); term++) {
      int[] exponents = polynomial.monomial(term).exponentsOver(kernels);
      for (int i = 0; i < exponents.length; i++) {
        exponents[i] = scale.applyAsInt(exponents[i], strides[i]);
      }
      terms.add(polynomial.coefficient(term), Monomial.of(kernels, exponents));
    }
    return terms.build();
  }
}
