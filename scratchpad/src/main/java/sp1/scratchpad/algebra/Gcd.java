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
  private static final int SAMPLED_TERMS = 8;

  private Gcd() {}

  static Polynomial of(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return a.add(b).abs();
    }
    if (a.size() == 1 || b.size() == 1) {
      return a.size() == 1 ? withTerm(a, b) : withTerm(b, a);
    }
    return cofactors(a, b).divisor();
  }

  /** Most methods end by dividing, so the quotients come with the gcd. Neither operand is zero. */
  static Cofactors cofactors(Polynomial a, Polynomial b) {
    if (a.isOne() || b.isOne()) {
      return new Cofactors(Polynomial.ONE, a, b);
    }
    if (a.size() == 1 || b.size() == 1) {
      return a.size() == 1 ? cofactorsWithTerm(a, b) : cofactorsWithTerm(b, a).swapped();
    }
    if (a.equals(b)) {
      Polynomial sign = Polynomial.of(BigInteger.valueOf(a.signum()));
      return new Cofactors(a.abs(), sign, sign);
    }
    Polynomial aTerm = a.commonTerm();
    Polynomial bTerm = b.commonTerm();
    return cofactors(aTerm, bTerm)
        .times(ofPrimitive(a.divideExactly(aTerm), b.divideExactly(bTerm)));
  }

  private static Polynomial withTerm(Polynomial term, Polynomial other) {
    Monomial monomial = term.monomial(0);
    return Polynomial.of(
        other.content(term.coefficient(0)),
        monomial.size() == 0 ? monomial : monomial.gcd(other.commonMonomial()));
  }

  /** A few terms of a long polynomial mostly show its content, and the division then proves it. */
  private static Cofactors cofactorsWithTerm(Polynomial term, Polynomial other) {
    Cofactors guessed =
        other.size() > 2 * SAMPLED_TERMS
            ? Cofactors.ifDivisor(withTerm(term, sample(other)), term, other)
            : null;
    return guessed != null ? guessed : Cofactors.of(withTerm(term, other), term, other);
  }

  private static Polynomial sample(Polynomial polynomial) {
    Polynomial.Builder terms = new Polynomial.Builder(SAMPLED_TERMS);
    for (long i = 0; i < SAMPLED_TERMS; i++) {
      int place = (int) (i * (polynomial.size() - 1) / (SAMPLED_TERMS - 1));
      terms.add(polynomial.coefficient(place), polynomial.monomial(place));
    }
    return terms.build();
  }

  private static Cofactors ofPrimitive(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    if (kernels.length > Math.min(a.kernels().length, b.kernels().length)) {
      return Cofactors.of(
          a.kernels().length < kernels.length ? withCoefficients(a, b) : withCoefficients(b, a),
          a,
          b);
    }
    Cofactors found =
        imageBits(a, b, kernels) < LARGEST_IMAGE_BITS ? heuristic(a, b) : ModularGcd.of(a, b);
    return found != null ? found : Cofactors.of(RingsLibrary.gcd(a, b).abs(), a, b);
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
  private static @Nullable Cofactors heuristic(Polynomial a, Polynomial b) {
    Object kernel = a.kernels()[0];
    BigInteger radix = a.height().min(b.height()).shiftLeft(1).add(BigInteger.valueOf(29));
    for (int attempt = 0; attempt < HEURISTIC_TRIES; attempt++) {
      Polynomial image = of(valueAt(a, kernel, radix), valueAt(b, kernel, radix));
      Polynomial candidate = digitsAsCoefficients(image, kernel, radix).primitivePart().abs();
      Cofactors found = Cofactors.ifDivisor(candidate, a, b);
      if (found != null) {
        return found;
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
