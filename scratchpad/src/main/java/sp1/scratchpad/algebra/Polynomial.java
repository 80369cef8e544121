package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Numbers;
import sp1.lisp.Work;

/** A sum of terms with nonzero integer coefficients, highest monomial first. Immutable. */
final class Polynomial {
  static final int MAX_TERMS = 1_000_000;
  private static final Monomial[] CONSTANT_TERM = {Monomial.ONE};

  static final Polynomial ZERO = new Builder(0).build();
  static final Polynomial ONE = of(BigInteger.ONE);

  /** Collects terms that arrive highest first. */
  static final class Builder {
    private static final int TERMS_A_POLL = 16;

    private Monomial[] monomials;
    private BigInteger[] coefficients;
    private int size;

    Builder(int expected) {
      monomials = new Monomial[expected];
      coefficients = new BigInteger[expected];
    }

    Builder add(BigInteger coefficient, Monomial monomial) {
      if (coefficient.signum() == 0) {
        return this;
      }
      if (size % TERMS_A_POLL == 0) {
        checkLimits();
      }
      if (size == monomials.length) {
        resize(2 * size + 1);
      }
      monomials[size] = monomial;
      coefficients[size++] = coefficient;
      return this;
    }

    /** Every 16 terms, polls for ATTN, counts the work and checks MAX_TERMS. */
    private void checkLimits() {
      Attention.poll();
      if (size > 0) {
        requireTerms(size + 1);
        Work.charge(TERMS_A_POLL - 2);
      }
    }

    Polynomial build() {
      if (size < monomials.length) {
        resize(size);
      }
      return new Polynomial(monomials, coefficients);
    }

    /** Arrays.copyOf would make each array by reflection, until Java has optimised this. */
    private void resize(int length) {
      Monomial[] oldMonomials = monomials;
      BigInteger[] oldCoefficients = coefficients;
      monomials = new Monomial[length];
      coefficients = new BigInteger[length];
      System.arraycopy(oldMonomials, 0, monomials, 0, size);
      System.arraycopy(oldCoefficients, 0, coefficients, 0, size);
    }
  }

  private final Monomial[] monomials;
  private final BigInteger[] coefficients;
  private Object @Nullable [] kernels;
  private final boolean constant;
  private final boolean one;
  private int hash;

  private Polynomial(Monomial[] monomials, BigInteger[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
    constant = monomials.length == 0 || monomials[0].size() == 0;
    one = constant && monomials.length == 1 && coefficients[0].equals(BigInteger.ONE);
  }

  static Polynomial of(BigInteger constant) {
    return of(constant, Monomial.ONE);
  }

  static Polynomial of(BigInteger coefficient, Monomial monomial) {
    if (coefficient.signum() == 0) {
      return ZERO;
    }
    Monomial[] term = monomial.size() == 0 ? CONSTANT_TERM : new Monomial[] {monomial};
    return new Polynomial(term, new BigInteger[] {coefficient});
  }

  static void requireTerms(double count) {
    if (count > MAX_TERMS) {
      throw LispError.limit("A POLYNOMIAL MAY HAVE AT MOST " + MAX_TERMS + " TERMS");
    }
  }

  /** Combines by halves, so that n operands cost n log n. */
  static <T> T balanced(List<T> items, T identity, BinaryOperator<T> combine) {
    return items.isEmpty() ? identity : balanced(items, 0, items.size(), combine);
  }

  private static <T> T balanced(List<T> items, int start, int end, BinaryOperator<T> combine) {
    if (end - start == 1) {
      return items.get(start);
    }
    int middle = (start + end) / 2;
    return combine.apply(
        balanced(items, start, middle, combine), balanced(items, middle, end, combine));
  }

  static Polynomial sum(List<Polynomial> addends) {
    return balanced(addends, ZERO, Polynomial::add);
  }

  int size() {
    return monomials.length;
  }

  Monomial monomial(int index) {
    return monomials[index];
  }

  BigInteger coefficient(int index) {
    return coefficients[index];
  }

  boolean isZero() {
    return size() == 0;
  }

  boolean isConstant() {
    return constant;
  }

  /** Forms come first in the order, so the leading term shows whether there are any. */
  boolean hasForms() {
    return !isConstant() && monomials[0].kernel(0) instanceof Cons;
  }

  boolean isOne() {
    return one;
  }

  BigInteger leadingCoefficient() {
    return isZero() ? BigInteger.ZERO : coefficients[0];
  }

  int signum() {
    return leadingCoefficient().signum();
  }

  /** The kernels that occur, in order. Callers leave the array as it is. */
  Object[] kernels() {
    if (kernels == null) {
      kernels = KernelOrder.kernelsOf(monomials);
    }
    return kernels;
  }

  /** The kernels of either, in order. */
  Object[] kernelsWith(Polynomial other) {
    return other.isConstant() ? kernels() : KernelOrder.union(kernels(), other.kernels());
  }

  int degree(Object kernel) {
    int degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.degree(kernel));
    }
    return degree;
  }

  long totalDegree() {
    long degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.totalDegree());
    }
    return degree;
  }

  /** The degree in each of {@code all}, which is in order and holds every kernel of this. */
  int[] degrees(Object[] all) {
    int[] degrees = new int[all.length];
    for (Monomial monomial : monomials) {
      for (int i = 0, at = 0; i < monomial.size(); at++) {
        if (all[at].equals(monomial.kernel(i))) {
          degrees[at] = Math.max(degrees[at], monomial.exponent(i++));
        }
      }
    }
    return degrees;
  }

  /** The largest magnitude of a coefficient. */
  BigInteger height() {
    BigInteger height = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients) {
      height = height.max(coefficient.abs());
    }
    return height;
  }

  /** The sum of the coefficients' magnitudes. */
  BigInteger norm() {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients) {
      norm = norm.add(coefficient.abs());
    }
    return norm;
  }

  /** The gcd of {@code start} and all the coefficients. Powers of 2 are found by shifts. */
  BigInteger content(BigInteger start) {
    if (isZero() || start.equals(BigInteger.ONE)) {
      return start.abs();
    }
    BigInteger first = start.signum() == 0 ? coefficients[size() - 1] : start;
    int twos = first.getLowestSetBit();
    BigInteger odd = first.abs().shiftRight(twos);
    for (int i = size() - 1; i >= 0 && (twos > 0 || !odd.equals(BigInteger.ONE)); i--) {
      Attention.poll();
      twos = Math.min(twos, coefficients[i].getLowestSetBit());
      if (!odd.equals(BigInteger.ONE)) {
        odd = Numbers.gcd(odd, Numbers.divide(coefficients[i], odd)[1]);
      }
    }
    return odd.shiftLeft(twos);
  }

  /** The first term plus the last. There are at least two. */
  Polynomial endTerms() {
    int last = size() - 1;
    return of(coefficients[0], monomials[0]).add(of(coefficients[last], monomials[last]));
  }

  Polynomial primitivePart() {
    return divideExactly(of(content(BigInteger.ZERO)));
  }

  /** The greatest single term that divides this, with a positive coefficient. */
  Polynomial commonTerm() {
    return of(content(BigInteger.ZERO), commonMonomial());
  }

  Monomial commonMonomial() {
    Monomial common = isZero() ? Monomial.ONE : monomials[size() - 1];
    for (int i = 0; i < size() && common.size() > 0; i++) {
      common = common.gcd(monomials[i]);
    }
    return common;
  }

  /** The coefficient of each power of {@code kernel} that occurs, by exponent. */
  NavigableMap<Integer, Polynomial> coefficientsIn(Object kernel) {
    Map<Integer, Builder> parts = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      parts
          .computeIfAbsent(monomials[i].degree(kernel), degree -> new Builder(1))
          .add(coefficients[i], monomials[i].withExponent(kernel, 0));
    }
    TreeMap<Integer, Polynomial> byDegree = new TreeMap<>();
    parts.forEach((degree, part) -> byDegree.put(degree, part.build()));
    return byDegree;
  }

  Polynomial negate() {
    BigInteger[] negated = new BigInteger[size()];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = coefficients[i].negate();
    }
    return new Polynomial(monomials, negated);
  }

  /** This or its negative, whichever leads with a positive coefficient. */
  Polynomial abs() {
    return signum() < 0 ? negate() : this;
  }

  Polynomial add(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Builder sum = new Builder(size() + other.size());
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order =
          i == size() ? -1 : j == other.size() ? 1 : monomials[i].compareTo(other.monomials[j]);
      if (order > 0) {
        sum.add(coefficients[i], monomials[i++]);
      } else if (order < 0) {
        sum.add(other.coefficients[j], other.monomials[j++]);
      } else {
        sum.add(coefficients[i].add(other.coefficients[j++]), monomials[i++]);
      }
    }
    return sum.build();
  }

  Polynomial multiply(Polynomial other) {
    if (one || other.one) {
      return one ? other : this;
    }
    return Multiplication.multiply(this, other);
  }

  Polynomial multiply(BigInteger factor, Monomial monomial) {
    boolean unit = factor.equals(BigInteger.ONE);
    if (unit && monomial.size() == 0) {
      return this;
    }
    Work.charge((long) size() * (4 + 2 * monomial.size()));
    Builder product = new Builder(size());
    for (int i = 0; i < size(); i++) {
      product.add(
          unit ? coefficients[i] : Numbers.multiply(coefficients[i], factor),
          monomials[i].multiply(monomial));
    }
    return product.build();
  }

  /** The quotient by a polynomial that is known to divide this. */
  Polynomial divideExactly(Polynomial divisor) {
    return Objects.requireNonNull(Division.exact(this, divisor));
  }

  Polynomial derivative(Object kernel) {
    Builder derivative = new Builder(size());
    for (int i = 0; i < size(); i++) {
      int degree = monomials[i].degree(kernel);
      if (degree > 0) {
        derivative.add(
            coefficients[i].multiply(BigInteger.valueOf(degree)),
            monomials[i].withExponent(kernel, degree - 1));
      }
    }
    return derivative.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && Arrays.equals(coefficients, that.coefficients)
        && Arrays.equals(monomials, that.monomials);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
    }
    return hash;
  }
}
