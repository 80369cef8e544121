package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Numbers;

/**
 * Exact division of polynomials, which is also the test of divisibility.
 *
 * <p>The leading term of the remainder over that of the divisor is the next term of the quotient;
 * if that does not go exactly, neither does the whole. The trailing terms must divide too, which
 * rejects many pairs at once. The remainder is kept in an array if it is dense, else in a sorted
 * map.
 */
final class Division {
  private static final long LARGEST_TABLE = 1 << 22;

  /** An array pays if at least one place in so many is used. */
  private static final long DENSITY = 256;

  private Division() {}

  /** The quotient, or null if the division leaves a remainder. The divisor is not zero. */
  static @Nullable Polynomial exact(Polynomial dividend, Polynomial divisor) {
    if (dividend.isZero() || divisor.isOne()) {
      return dividend;
    }
    if (divisor.size() == 1) {
      return byTerm(dividend, divisor);
    }
    if (termQuotient(dividend, dividend.size() - 1, divisor, divisor.size() - 1) == null) {
      return null;
    }
    Packing packing = Packing.covering(dividend, divisor);
    return packing != null && packing.range() <= Math.min(LARGEST_TABLE, DENSITY * dividend.size())
        ? denseDivision(dividend, divisor, packing)
        : longDivision(dividend, divisor);
  }

  private static @Nullable Polynomial byTerm(Polynomial dividend, Polynomial term) {
    Polynomial.Builder quotient = new Polynomial.Builder(dividend.size());
    for (int i = 0; i < dividend.size(); i++) {
      Term next = termQuotient(dividend, i, term, 0);
      if (next == null) {
        return null;
      }
      quotient.add(next.coefficient(), next.monomial());
    }
    return quotient.build();
  }

  private record Term(BigInteger coefficient, Monomial monomial) {
    @Nullable Term over(Polynomial divisor, int index) {
      Monomial quotient = monomial.divide(divisor.monomial(index));
      BigInteger number = quotient == null ? null : exact(coefficient, divisor.coefficient(index));
      return quotient == null || number == null ? null : new Term(number, quotient);
    }
  }

  /** The exact quotient or null. Powers of 2 are shifted out, which is quicker than dividing. */
  private static @Nullable BigInteger exact(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    if (dividend.getLowestSetBit() < twos) {
      return null;
    }
    if (divisor.bitLength() == twos + 1 && divisor.signum() > 0) {
      return dividend.shiftRight(twos);
    }
    BigInteger[] parts = Numbers.divide(dividend.shiftRight(twos), divisor.shiftRight(twos));
    return parts[1].signum() == 0 ? parts[0] : null;
  }

  /** Long division with the remainder in an array. */
  private static @Nullable Polynomial denseDivision(
      Polynomial dividend, Polynomial divisor, Packing packing) {
    DenseRemainder remainder = new DenseRemainder(dividend, divisor, packing);
    Monomial room = packing.roomAbove(divisor);
    Polynomial.Builder quotient = new Polynomial.Builder(1);
    for (int word = remainder.length() - 1; word >= 0; word = remainder.nextBelow(word)) {
      BigInteger leading = remainder.coefficient(word);
      if (leading.signum() != 0) {
        Term next = new Term(leading, packing.unpack(word)).over(divisor, 0);
        if (next == null || room.divide(next.monomial()) == null) {
          return null;
        }
        quotient.add(next.coefficient(), next.monomial());
        remainder.subtract(next.coefficient(), word);
      }
    }
    return quotient.build();
  }

  private static @Nullable Term termQuotient(Polynomial a, int i, Polynomial b, int j) {
    return new Term(a.coefficient(i), a.monomial(i)).over(b, j);
  }

  private static @Nullable Polynomial longDivision(Polynomial dividend, Polynomial divisor) {
    TreeMap<Monomial, BigInteger> remainder = new TreeMap<>();
    for (int i = 0; i < dividend.size(); i++) {
      remainder.put(dividend.monomial(i), dividend.coefficient(i));
    }
    Polynomial.Builder quotient = new Polynomial.Builder(1);
    while (!remainder.isEmpty()) {
      Map.Entry<Monomial, BigInteger> leading = remainder.pollLastEntry();
      Term next = new Term(leading.getValue(), leading.getKey()).over(divisor, 0);
      if (next == null) {
        return null;
      }
      quotient.add(next.coefficient(), next.monomial());
      BigInteger factor = next.coefficient().negate();
      for (int i = 1; i < divisor.size(); i++) {
        remainder.merge(
            divisor.monomial(i).multiply(next.monomial()),
            Numbers.multiply(divisor.coefficient(i), factor),
            Division::sumOrNothing);
      }
    }
    return quotient.build();
  }

  private static @Nullable BigInteger sumOrNothing(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return sum.signum() == 0 ? null : sum;
  }
}
