package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import sp1.lisp.Attention;
import sp1.lisp.LispError;
import sp1.lisp.Numbers;

/**
 * Products and powers of polynomials.
 *
 * <p>Every term of one factor meets every term of the other, so the cost lies in collecting like
 * terms. With a short factor, sorted partial products are merged. Otherwise {@link Packing} makes
 * each monomial a word, and a {@link TermTable} adds the products up under those words. A power is
 * not found by squaring, which is slow for sparse polynomials, but by Miller's recurrence.
 */
final class Multiplication {
  private static final int FEW_TERMS = 4;
  private static final int MAX_POWER_OF_SUM = 4_000;
  private static final long MAX_TERM_PRODUCTS = 1_000_000_000L;
  private static final long MAX_POWER_DIGITS = 100_000_000L;
  private static final int LARGEST_DENSE_TABLE = 1 << 22;

  private Multiplication() {}

  static Polynomial multiply(Polynomial a, Polynomial b) {
    if (a.size() > b.size() || (b.isConstant() && !a.isConstant())) {
      return multiply(b, a);
    }
    long pairs = (long) a.size() * b.size();
    if (pairs > MAX_TERM_PRODUCTS) {
      throw LispError.limit("A PRODUCT MAY PAIR AT MOST " + MAX_TERM_PRODUCTS + " TERMS");
    }
    Packing packing = a.size() <= FEW_TERMS ? null : Packing.of(a, 1, b, 1);
    if (packing == null) {
      return byMerging(a, 0, a.size(), b);
    }
    boolean dense = packing.range() <= Math.min(LARGEST_DENSE_TABLE, 8 * pairs);
    TermTable table = dense ? TermTable.dense((int) packing.range()) : TermTable.hashed();
    table.addProducts(packing.pack(a), a, packing.pack(b), b);
    return table.toPolynomial(packing);
  }

  /** The product of b and the terms of a from {@code start} up to {@code end}. */
  private static Polynomial byMerging(Polynomial a, int start, int end, Polynomial b) {
    if (end - start < 2) {
      return start == end ? Polynomial.ZERO : b.multiply(a.coefficient(start), a.monomial(start));
    }
    int middle = (start + end) / 2;
    return byMerging(a, start, middle, b).add(byMerging(a, middle, end, b));
  }

  static Polynomial power(Polynomial base, int exponent) {
    if (exponent < 2 || base.isZero()) {
      return exponent == 0 ? Polynomial.ONE : base;
    }
    if (base.size() == 1) {
      return Polynomial.of(
          Numbers.power(base.coefficient(0), exponent), base.monomial(0).power(exponent));
    }
    if (exponent == 2) {
      return multiply(base, base);
    }
    Packing packing = Packing.of(base, exponent, Polynomial.ONE, 0);
    requireRoomForPower(base, exponent, packing == null ? Long.MAX_VALUE : packing.range());
    if (packing != null && base.size() <= 10 * exponent) {
      return byMiller(base, exponent, packing);
    }
    Polynomial power = base;
    for (int i = 1; i < exponent; i++) {
      power = multiply(power, base);
    }
    return power;
  }

  private static void requireRoomForPower(Polynomial base, int exponent, long monomials) {
    if (exponent > MAX_POWER_OF_SUM) {
      throw LispError.limit("A SUM IS EXPANDED TO AT MOST THE POWER " + MAX_POWER_OF_SUM);
    }
    double choices = 1;
    for (int i = 1; i <= exponent; i++) {
      choices *= (base.size() - 1.0 + i) / i;
    }
    double terms = Math.min(choices, (double) monomials);
    Polynomial.requireTerms(terms);
    if (terms * exponent * Numbers.log2(base.norm()) * Math.log10(2) > MAX_POWER_DIGITS) {
      throw LispError.limit("AN EXPANDED POWER MAY HAVE AT MOST " + MAX_POWER_DIGITS + " DIGITS");
    }
  }

  /** J. C. P. Miller's recurrence: g = f**n has f g' = n f' g, which gives g term by term. */
  private static Polynomial byMiller(Polynomial f, int n, Packing packing) {
    long[] words = packing.pack(f);
    long top = words[0] * n;
    Polynomial.Builder power = new Polynomial.Builder(f.size());
    TreeMap<Long, BigInteger> pending = new TreeMap<>();
    long depth = 0;
    BigInteger coefficient = Numbers.power(f.coefficient(0), n);
    while (true) {
      Attention.poll();
      if (coefficient.signum() != 0) {
        power.add(coefficient, packing.unpack(top - depth));
        for (int i = 1; i < words.length; i++) {
          long step = words[0] - words[i];
          BigInteger weight = f.coefficient(i).multiply(BigInteger.valueOf(n * step - depth));
          pending.merge(depth + step, coefficient.multiply(weight), BigInteger::add);
        }
      }
      Map.Entry<Long, BigInteger> next = pending.pollFirstEntry();
      if (next == null) {
        return power.build();
      }
      depth = next.getKey();
      coefficient = next.getValue().divide(f.coefficient(0).multiply(BigInteger.valueOf(depth)));
    }
  }
}
