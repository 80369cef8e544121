package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Replaces kernels of a polynomial by rational functions, all at once. */
final class Substitution {
  private static final int FEW_TERMS = 4;

  private final Map<Object, Rational> values;
  private final Map<Object, Map<Integer, Polynomial>> powers = new HashMap<>();

  /** The degree of each replaced kernel whose value has a denominator. */
  private final Map<Object, Integer> fractional = new HashMap<>();

  private Substitution(Polynomial polynomial, Map<Object, Rational> values) {
    this.values = values;
    values.forEach(
        (kernel, value) -> {
          if (!value.denominator().isOne()) {
            fractional.put(kernel, polynomial.degree(kernel));
          }
        });
  }

  /** Works over one common denominator, so that only the final quotient needs a gcd. */
  static Rational apply(Polynomial polynomial, Map<Object, Rational> values) {
    if (polynomial.size() <= FEW_TERMS) {
      return termByTerm(polynomial, values);
    }
    Substitution substitution = new Substitution(polynomial, values);
    List<Polynomial> terms = new ArrayList<>();
    for (int i = 0; i < polynomial.size(); i++) {
      terms.add(substitution.term(polynomial.coefficient(i), polynomial.monomial(i)));
    }
    Polynomial denominator = substitution.term(BigInteger.ONE, Monomial.ONE);
    return Rational.of(Polynomial.sum(terms)).multiply(Rational.of(denominator).reciprocal());
  }

  /** With few terms, it is better to cancel as one goes. */
  private static Rational termByTerm(Polynomial polynomial, Map<Object, Rational> values) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      Rational term =
          Rational.of(
              Polynomial.of(polynomial.coefficient(i), monomial.without(values::containsKey)));
      for (int j = monomial.size() - 1; j >= 0; j--) {
        Rational value = values.get(monomial.kernel(j));
        term = value == null ? term : term.multiply(value.power(monomial.exponent(j)));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /** One term after substitution, times the common denominator. */
  private Polynomial term(BigInteger coefficient, Monomial monomial) {
    Polynomial term = Polynomial.of(coefficient, monomial.without(values::containsKey));
    for (int i = 0; i < monomial.size(); i++) {
      Object kernel = monomial.kernel(i);
      Rational value = values.get(kernel);
      if (value != null && value.denominator().isOne() && !value.numerator().isOne()) {
        term = term.multiply(power(kernel, monomial.exponent(i)));
      }
    }
    for (Object kernel : fractional.keySet()) {
      term = term.multiply(power(kernel, monomial.degree(kernel)));
    }
    return term;
  }

  private Polynomial power(Object kernel, int exponent) {
    Rational value = Objects.requireNonNull(values.get(kernel));
    int missing = fractional.getOrDefault(kernel, exponent) - exponent;
    return powers
        .computeIfAbsent(kernel, key -> new HashMap<>())
        .computeIfAbsent(
            exponent,
            key ->
                Multiplication.power(value.numerator(), exponent)
                    .multiply(Multiplication.power(value.denominator(), missing)));
  }
}
