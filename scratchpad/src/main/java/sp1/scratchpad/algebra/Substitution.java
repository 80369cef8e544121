package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/** Replaces kernels of a polynomial by rational functions, all at once. */
final class Substitution {
  private static final int FEW_TERMS = 4;
  private static final int FEW_KERNELS = 16;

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

  /** The value, or null unless the pairs (kernel . value) give each of a few kernels an integer. */
  static @Nullable Object atIntegers(Polynomial polynomial, Object pairs) {
    Object[] kernels = polynomial.kernels();
    if (kernels.length > FEW_KERNELS) {
      return null;
    }
    Object[] point = new Object[kernels.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = valueOf(kernels[i], pairs);
      if (!Numbers.isInteger(point[i])) {
        return null;
      }
    }
    return polynomial.isZero() ? (Object) 0L : byHorner(polynomial, point, 0, 0, polynomial.size());
  }

  private static Object valueOf(Object kernel, Object pairs) {
    for (Object rest = pairs; rest instanceof Cons link; rest = link.cdr) {
      if (kernel.equals(Lists.car(link.car))) {
        return Lists.cdr(link.car);
      }
    }
    return kernel;
  }

  /**
   * The terms from start up to end, which agree in the kernels before {@code at}, without those.
   */
  private static Object byHorner(Polynomial p, Object[] point, int at, int start, int end) {
    if (at == point.length) {
      return Numbers.of(p.coefficient(start));
    }
    Attention.poll();
    Object kernel = p.kernels()[at];
    Object value = 0L;
    int degree = p.monomial(start).degree(kernel);
    for (int first = start, next = start + 1; first < end; next++) {
      int lower = next < end ? p.monomial(next).degree(kernel) : 0;
      if (lower < degree || next == end) {
        value = Numbers.add(value, byHorner(p, point, at + 1, first, next));
        value = Numbers.times(value, Numbers.expt(point[at], (long) (degree - lower)));
        first = next;
        degree = lower;
      }
    }
    return value;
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
