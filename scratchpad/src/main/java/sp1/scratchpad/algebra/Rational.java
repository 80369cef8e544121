package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;

/**
 * A quotient of polynomials in lowest terms, whose denominator leads with a positive term.
 *
 * <p>LISP never holds a Rational that is an integer or a lone kernel: those stand for themselves,
 * so each value has one representation, and EQUAL compares values.
 */
record Rational(Polynomial numerator, Polynomial denominator) {
  static final Rational ZERO = of(Polynomial.ZERO);
  static final Rational ONE = of(Polynomial.ONE);

  static boolean isArithmetic(Object value) {
    return value instanceof Rational || Numbers.isInteger(value);
  }

  static Rational of(Polynomial polynomial) {
    return new Rational(polynomial, Polynomial.ONE);
  }

  /** From a LISP value. */
  static Rational of(Object value) {
    if (value instanceof Rational rational) {
      return rational;
    }
    if (value instanceof Cons || (value instanceof Symbol && !Lists.isNil(value))) {
      return of(Polynomial.of(BigInteger.ONE, Monomial.of(value, 1)));
    }
    if (!Numbers.isInteger(value)) {
      throw LispError.expected("AN ALGEBRAIC VALUE", value);
    }
    return of(Polynomial.of(Numbers.big(value)));
  }

  /** The LISP value. */
  Object toLisp() {
    if (!denominator.isOne() || numerator.size() > 1) {
      return this;
    }
    if (numerator.isConstant()) {
      return Numbers.of(numerator.leadingCoefficient());
    }
    Monomial monomial = numerator.monomial(0);
    boolean lone =
        monomial.size() == 1
            && monomial.exponent(0) == 1
            && numerator.coefficient(0).equals(BigInteger.ONE);
    return lone ? monomial.kernel(0) : this;
  }

  boolean isNumber() {
    return numerator.isConstant() && denominator.isConstant();
  }

  /** The sign of the leading coefficient. */
  int signum() {
    return numerator.signum();
  }

  Object[] kernels() {
    return numerator.kernelsWith(denominator);
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Henrici's method: only the denominators' common factor can cancel. */
  Rational add(Rational other) {
    Cofactors bottoms = Gcd.cofactors(denominator, other.denominator);
    Polynomial sum =
        numerator.multiply(bottoms.right()).add(other.numerator.multiply(bottoms.left()));
    if (sum.isZero()) {
      return ZERO;
    }
    Cofactors cancelled = Gcd.cofactors(bottoms.divisor(), sum);
    Polynomial theirs =
        cancelled.divisor().isOne()
            ? other.denominator
            : bottoms.right().multiply(cancelled.left());
    return new Rational(cancelled.right(), bottoms.left().multiply(theirs));
  }

  Rational multiply(Rational other) {
    if (numerator.isZero() || other.numerator.isZero()) {
      return ZERO;
    }
    Cofactors mine = Gcd.cofactors(other.denominator, numerator);
    Cofactors theirs = Gcd.cofactors(denominator, other.numerator);
    return new Rational(mine.right().multiply(theirs.right()), theirs.left().multiply(mine.left()));
  }

  Rational reciprocal() {
    if (numerator.isZero()) {
      throw new LispError("DIVISION BY ZERO");
    }
    return signum() > 0
        ? new Rational(denominator, numerator)
        : new Rational(denominator.negate(), numerator.negate());
  }

  Rational power(int exponent) {
    return exponent < 0
        ? reciprocal().power(-exponent)
        : new Rational(
            Multiplication.power(numerator, exponent), Multiplication.power(denominator, exponent));
  }

  /** Written out, like {@link #hashCode}, since a record's own is slow to link and to warm up. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** In prefix form, for a person at the LISP level. */
  @Override
  public String toString() {
    return "#"
        + (denominator.isOne()
            ? prefix(numerator)
            : "(/ " + prefix(numerator) + " " + prefix(denominator) + ")");
  }

  private static String prefix(Polynomial polynomial) {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      List<String> factors = new ArrayList<>();
      if (monomial.size() == 0 || !polynomial.coefficient(i).equals(BigInteger.ONE)) {
        factors.add(polynomial.coefficient(i).toString());
      }
      for (int j = 0; j < monomial.size(); j++) {
        String kernel = monomial.kernel(j).toString();
        int exponent = monomial.exponent(j);
        factors.add(exponent == 1 ? kernel : "(** " + kernel + " " + exponent + ")");
      }
      terms.add(joined("*", factors));
    }
    return joined("+", terms);
  }

  private static String joined(String operator, List<String> operands) {
    String text = String.join(" ", operands);
    return operands.size() == 1 ? text : "(" + operator + " " + text + ")";
  }
}
