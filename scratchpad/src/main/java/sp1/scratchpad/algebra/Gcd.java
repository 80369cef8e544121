package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Greatest common divisors of polynomials over the integers, with a positive leading term.
 *
 * <p>Euclid's algorithm suffers from coefficient growth, so the gcd is found from images instead.
 * After the common term of each operand is taken out, {@link GcdDegrees} bounds the gcd's degree in
 * each kernel. That settles most pairs: they are coprime, or one divides the other. For the rest,
 * after {@link Deflation}, GCDHEU takes small inputs, {@link ModularGcd} dense ones, and Rings the
 * sparse ones. A candidate from images is accepted only if it divides both operands.
 */
final class Gcd {
  /** The heuristic ends in one integer gcd, whose cost is quadratic in this size. */
  private static final double LARGEST_IMAGE_BITS = 60_000;

  /** The bounds cost the number of terms times the number of kernels. */
  private static final int MOST_KERNELS_TO_BOUND = 64;

  private static final int HEURISTIC_TRIES = 4;
  private static final int FEW_TERMS = 16;

  private Gcd() {}

  static Polynomial of(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero() || a.equals(b)) {
      return a.isZero() ? b.abs() : a.abs();
    }
    if (a.size() == 1 || b.size() == 1) {
      return a.size() == 1 ? withTerm(a, b) : withTerm(b, a);
    }
    Polynomial aTerm = a.commonTerm();
    Polynomial bTerm = b.commonTerm();
    return withTerm(aTerm, bTerm)
        .multiply(ofPrimitive(a.divideExactly(aTerm), b.divideExactly(bTerm)).divisor());
  }

  /** Most methods end by dividing, so the quotients come with the gcd. Neither operand is zero. */
  static Cofactors cofactors(Polynomial a, Polynomial b) {
    if (a.isOne() || b.isOne()) {
      return new Cofactors(Polynomial.ONE, a, b);
    }
    if (a.size() == 1 || b.size() == 1) {
      return a.size() == 1 ? cofactorsOfTerm(a, b) : cofactorsOfTerm(b, a).swapped();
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

  /**
   * What the term shares with both ends of a long polynomial mostly divides all of it. The division
   * then proves that to be the gcd, which spares a pass for the content.
   */
  private static Cofactors cofactorsOfTerm(Polynomial term, Polynomial other) {
    Cofactors found =
        other.size() > FEW_TERMS
            ? Cofactors.ifDivisor(withTerm(term, other.endTerms()), term, other)
            : null;
    return found != null ? found : Cofactors.of(withTerm(term, other), term, other);
  }

  private static Polynomial withTerm(Polynomial term, Polynomial other) {
    Monomial monomial = term.monomial(0);
    return Polynomial.of(
        other.content(term.coefficient(0)),
        monomial.size() == 0 ? monomial : monomial.gcd(other.commonMonomial()));
  }

  private static Cofactors ofPrimitive(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    if (kernels.length > MOST_KERNELS_TO_BOUND) {
      return inKernels(KernelOrder.intersection(a.kernels(), b.kernels()), a, b);
    }
    GcdDegrees degrees = new GcdDegrees(a, b, kernels);
    Object[] possible = degrees.possibleKernels();
    if (possible.length == 0) {
      return new Cofactors(Polynomial.ONE, a, b);
    }
    Cofactors found = degrees.areThoseOf(a) ? ifDivides(a, b) : null;
    if (found != null) {
      return found;
    }
    found = degrees.areThoseOf(b) ? ifDivides(b, a) : null;
    return found != null ? found.swapped() : inKernels(possible, a, b);
  }

  private static @Nullable Cofactors ifDivides(Polynomial a, Polynomial b) {
    Polynomial quotient = Division.exact(b, a.abs());
    Polynomial sign = Polynomial.of(BigInteger.valueOf(a.signum()));
    return quotient == null ? null : new Cofactors(a.abs(), sign, quotient);
  }

  /** For a gcd that is known to have no other kernels than the {@code possible} ones. */
  private static Cofactors inKernels(Object[] possible, Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    if (possible.length < kernels.length) {
      return ofCoefficients(new HashSet<>(Arrays.asList(possible)), a, b);
    }
    Deflation deflation = Deflation.of(a, b);
    if (deflation != null) {
      return deflation.inflated(inKernels(possible, deflation.deflated(a), deflation.deflated(b)));
    }
    Cofactors found =
        imageBits(a, b, kernels) < LARGEST_IMAGE_BITS ? heuristic(a, b) : ModularGcd.of(a, b);
    return found != null ? found : Cofactors.of(RingsLibrary.gcd(a, b).abs(), a, b);
  }

  /**
   * The gcd is that of all the coefficients in the other kernels. The shortest are taken first, and
   * mostly a few are enough, as a division then shows.
   */
  private static Cofactors ofCoefficients(Set<Object> kept, Polynomial a, Polynomial b) {
    List<Polynomial> coefficients = coefficients(a, kept);
    coefficients.addAll(coefficients(b, kept));
    coefficients.sort((p, q) -> p.size() - q.size());
    Polynomial gcd = of(coefficients.get(0), coefficients.get(1));
    Cofactors found = Cofactors.ifDivisor(gcd, a, b);
    for (int i = 2; found == null; i++) {
      Polynomial smaller = of(gcd, coefficients.get(i));
      found = smaller.equals(gcd) ? null : Cofactors.ifDivisor(smaller, a, b);
      gcd = smaller;
    }
    return found;
  }

  /** The coefficients of the powers of all but the {@code kept} kernels. */
  private static List<Polynomial> coefficients(Polynomial polynomial, Set<Object> kept) {
    Map<Monomial, Polynomial.Builder> parts = new LinkedHashMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial others = polynomial.monomial(i).without(kept::contains);
      parts
          .computeIfAbsent(others, key -> new Polynomial.Builder(1))
          .add(
              polynomial.coefficient(i),
              Objects.requireNonNull(polynomial.monomial(i).divide(others)));
    }
    List<Polynomial> coefficients = new ArrayList<>();
    parts.values().forEach(part -> coefficients.add(part.build()));
    return coefficients;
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

  /** Horner's rule. The kernel is the first in order, so the terms come by its degree. */
  private static Polynomial valueAt(Polynomial polynomial, Object kernel, BigInteger point) {
    Polynomial value = Polynomial.ZERO;
    int degree = polynomial.monomial(0).degree(kernel);
    for (int i = 0; i < polynomial.size(); ) {
      Polynomial.Builder coefficient = new Polynomial.Builder(1);
      int lower = degree;
      while (lower == degree && i < polynomial.size()) {
        coefficient.add(polynomial.coefficient(i), polynomial.monomial(i).withExponent(kernel, 0));
        lower = ++i < polynomial.size() ? polynomial.monomial(i).degree(kernel) : 0;
      }
      value = value.add(coefficient.build()).multiply(point.pow(degree - lower), Monomial.ONE);
      degree = lower;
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
