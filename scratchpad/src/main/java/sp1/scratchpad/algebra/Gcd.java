package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Greatest common divisors of polynomials over the integers, with a positive leading term. */
final class Gcd {
  /** The heuristic ends in one integer gcd, whose cost is quadratic in this size. */
  private static final double LARGEST_IMAGE_BITS = 60_000;

  private static final int HEURISTIC_TRIES = 4;

  private Gcd() {}

  static Polynomial of(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.add(b).abs();
    }
    if (a.isOne() || b.isOne()) {
      return Polynomial.ONE;
    }
    if (a.size() == 1 || b.size() == 1) {
      return a.size() == 1 ? withTerm(a, b) : withTerm(b, a);
    }
    if (a.equals(b)) {
      return a.abs();
    }
    Polynomial aTerm = a.commonTerm();
    Polynomial bTerm = b.commonTerm();
    return withTerm(aTerm, bTerm)
        .multiply(ofPrimitive(a.divideExactly(aTerm), b.divideExactly(bTerm)));
  }

  private static Polynomial withTerm(Polynomial term, Polynomial other) {
    Monomial monomial = term.monomial(0);
    return Polynomial.of(
        other.content(term.coefficient(0)),
        monomial.size() == 0 ? monomial : monomial.gcd(other.commonMonomial()));
  }

  private static Polynomial ofPrimitive(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    if (kernels.length > Math.min(a.kernels().length, b.kernels().length)) {
      return a.kernels().length < kernels.length ? withCoefficients(a, b) : withCoefficients(b, a);
    }
    Polynomial gcd =
        imageBits(a, b, kernels) < LARGEST_IMAGE_BITS ? heuristic(a, b) : ModularGcd.of(a, b);
    return (gcd != null ? gcd : RingsLibrary.gcd(a, b)).abs();
  }

  /** The gcd is free of the kernels that only b has, so it divides b's coefficients in them. */
  private static Polynomial withCoefficients(Polynomial a, Polynomial b) {
    Set<Object> shared = new HashSet<>(Arrays.asList(a.kernels()));
    Map<Monomial, Polynomial.Builder> coefficients = new HashMap<>();
    for (int i = 0; i < b.size(); i++) {
      coefficients
          .computeIfAbsent(
              b.monomial(i).without(shared::contains), key -> new Polynomial.Builder(1))
          .add(b.coefficient(i), b.monomial(i).without(kernel -> !shared.contains(kernel)));
    }
    Polynomial gcd = a;
    for (Polynomial.Builder coefficient : coefficients.values()) {
      gcd = of(gcd, coefficient.build());
    }
    return gcd;
  }

  private static double imageBits(Polynomial a, Polynomial b, Object[] kernels) {
    double bits = Math.min(a.height().bitLength(), b.height().bitLength()) + 5;
    for (int i = 0; i < kernels.length && bits < LARGEST_IMAGE_BITS; i++) {
      bits *= Math.max(a.degree(kernels[i]), b.degree(kernels[i])) + 1;
    }
    return bits;
  }

  /**
   * GCDHEU of Char, Geddes and Gonnet: take the gcd at a large value of one kernel, and read its
   * digits in that radix as coefficients. A candidate that divides both is the gcd.
   */
  private static @Nullable Polynomial heuristic(Polynomial a, Polynomial b) {
    Object kernel = a.kernels()[0];
    BigInteger radix = a.height().min(b.height()).shiftLeft(1).add(BigInteger.valueOf(29));
    for (int attempt = 0; attempt < HEURISTIC_TRIES; attempt++) {
      Polynomial image = of(valueAt(a, kernel, radix), valueAt(b, kernel, radix));
      Polynomial candidate = digitsAsCoefficients(image, kernel, radix).primitivePart();
      if (Division.exact(a, candidate) != null && Division.exact(b, candidate) != null) {
        return candidate;
      }
      radix = radix.multiply(BigInteger.valueOf(73_794)).divide(BigInteger.valueOf(27_011));
    }
    return null;
  }

  /** Horner's rule. */
  private static Polynomial valueAt(Polynomial polynomial, Object kernel, BigInteger point) {
    NavigableMap<Integer, Polynomial> coefficients = polynomial.coefficientsIn(kernel);
    Polynomial value = Polynomial.ZERO;
    for (int degree = coefficients.lastKey(); degree >= 0; degree--) {
      value =
          value
              .multiply(point, Monomial.ONE)
              .add(coefficients.getOrDefault(degree, Polynomial.ZERO));
    }
    return value;
  }

  private static Polynomial digitsAsCoefficients(
      Polynomial image, Object kernel, BigInteger radix) {
    BigInteger half = radix.shiftRight(1);
    List<Polynomial> terms = new ArrayList<>();
    for (int i = 0; i < image.size(); i++) {
      BigInteger rest = image.coefficient(i);
      for (int degree = 0; rest.signum() != 0; degree++) {
        BigInteger digit = rest.add(half).mod(radix).subtract(half);
        terms.add(Polynomial.of(digit, image.monomial(i).multiply(Monomial.of(kernel, degree))));
        rest = rest.subtract(digit).divide(radix);
      }
    }
    return Polynomial.sum(terms);
  }
}
