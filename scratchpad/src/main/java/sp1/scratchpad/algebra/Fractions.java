package sp1.scratchpad.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import sp1.lisp.Attention;
import sp1.lisp.Numbers;

/** Arithmetic on rational numbers as LISP holds them, without the machinery of polynomials. */
final class Fractions {
  /** Adds over the least common denominator so far, and cancels only at the end. */
  static final class Sum {
    /** The integers are added apart from the fractions. */
    private Object whole = 0L;

    private BigInteger top = ZERO;
    private BigInteger bottom = ONE;

    void add(Object number) {
      if (number instanceof Rational) {
        add(numerator(number), denominator(number));
      } else {
        Attention.poll();
        whole = Numbers.add(whole, number);
      }
    }

    void addProduct(Object a, Object b) {
      if (Numbers.isInteger(a) && Numbers.isInteger(b)) {
        add(Numbers.times(a, b));
      } else if (!a.equals(0L) && !b.equals(0L)) {
        add(
            Numbers.multiply(numerator(a), numerator(b)),
            Numbers.multiply(denominator(a), denominator(b)));
      }
    }

    private void add(BigInteger above, BigInteger below) {
      Attention.poll();
      if (below.equals(bottom)) {
        top = top.add(above);
        return;
      }
      BigInteger[] division = Numbers.divide(bottom, below);
      BigInteger scale = division[0];
      if (division[1].signum() != 0) {
        BigInteger common = Numbers.gcd(below, division[1]);
        BigInteger missing = over(below, common);
        scale = Numbers.multiply(scale, missing).add(over(division[1], common));
        top = Numbers.multiply(top, missing);
        bottom = Numbers.multiply(bottom, missing);
      }
      top = top.add(Numbers.multiply(above, scale));
    }

    Object value() {
      return top.signum() == 0
          ? whole
          : lowestTerms(top.add(Numbers.multiply(Numbers.big(whole), bottom)), bottom);
    }
  }

  private Fractions() {}

  static boolean isNumber(Object value) {
    return Numbers.isInteger(value) || (value instanceof Rational rational && rational.isNumber());
  }

  /** Each numerator can cancel only with the other's denominator. */
  static Object multiply(Object a, Object b) {
    BigInteger left = commonFactor(numerator(a), denominator(b));
    BigInteger right = commonFactor(numerator(b), denominator(a));
    return of(
        Numbers.multiply(over(numerator(a), left), over(numerator(b), right)),
        Numbers.multiply(over(denominator(a), right), over(denominator(b), left)));
  }

  private static Object lowestTerms(BigInteger top, BigInteger bottom) {
    BigInteger common = commonFactor(top, bottom);
    return of(over(top, common), over(bottom, common));
  }

  private static BigInteger commonFactor(BigInteger top, BigInteger bottom) {
    return top.equals(ONE) || bottom.equals(ONE) ? ONE : Numbers.gcd(top, bottom);
  }

  private static BigInteger over(BigInteger multiple, BigInteger factor) {
    return factor.equals(ONE) ? multiple : Numbers.divide(multiple, factor)[0];
  }

  private static Object of(BigInteger top, BigInteger bottom) {
    return bottom.equals(ONE)
        ? Numbers.of(top)
        : new Rational(Polynomial.of(top), Polynomial.of(bottom));
  }

  private static BigInteger numerator(Object number) {
    return number instanceof Rational r ? r.numerator().leadingCoefficient() : Numbers.big(number);
  }

  private static BigInteger denominator(Object number) {
    return number instanceof Rational r ? r.denominator().leadingCoefficient() : ONE;
  }
}
