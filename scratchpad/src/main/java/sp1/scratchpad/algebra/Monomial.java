package sp1.scratchpad.algebra;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;

/** A product of positive powers of kernels, kept in kernel order and compared lexicographically. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new Object[0], new int[0]);
  static final int MAX_EXPONENT = 1_000_000_000;

  private final Object[] kernels;
  private final int[] exponents;

  private Monomial(Object[] kernels, int[] exponents) {
    this.kernels = kernels;
    this.exponents = exponents;
  }

  static Monomial of(Object kernel, int exponent) {
    return of(new Object[] {kernel}, new int[] {exponent});
  }

  /** From kernels in order, leaving out those with exponent 0. It keeps both arrays. */
  static Monomial of(Object[] kernels, int[] exponents) {
    int size = 0;
    for (int exponent : exponents) {
      size += exponent == 0 ? 0 : 1;
    }
    if (size == exponents.length) {
      return new Monomial(kernels, exponents);
    }
    Monomial sparse = new Monomial(new Object[size], new int[size]);
    for (int from = 0, to = 0; to < size; from++) {
      if (exponents[from] != 0) {
        sparse.kernels[to] = kernels[from];
        sparse.exponents[to++] = exponents[from];
      }
    }
    return sparse;
  }

  static int checkedExponent(long exponent) {
    if (exponent > MAX_EXPONENT) {
      throw LispError.limit("AN EXPONENT MAY BE AT MOST " + MAX_EXPONENT);
    }
    return (int) exponent;
  }

  int size() {
    return kernels.length;
  }

  Object kernel(int index) {
    return kernels[index];
  }

  /** Its kernels in order. Callers leave the array as it is. */
  Object[] kernels() {
    return kernels;
  }

  int exponent(int index) {
    return exponents[index];
  }

  long totalDegree() {
    long degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    return degree;
  }

  int degree(Object kernel) {
    for (int i = 0; i < kernels.length; i++) {
      if (kernels[i].equals(kernel)) {
        return exponents[i];
      }
    }
    return 0;
  }

  /** The exponent of each of {@code all}, which is in order and holds every kernel of this. */
  int[] exponentsOver(Object[] all) {
    int[] dense = new int[all.length];
    for (int i = 0, at = 0; i < kernels.length; at++) {
      if (all[at].equals(kernels[i])) {
        dense[at] = exponents[i++];
      }
    }
    return dense;
  }

  Monomial multiply(Monomial other) {
    if (other.kernels.length > kernels.length) {
      return other.multiply(this);
    }
    return other.kernels.length == 0 ? this : multiplyWithin(other);
  }

  /** Mostly one has the very kernels of the other, and the product can share their array. */
  @SuppressWarnings("ReferenceEquality")
  private Monomial multiplyWithin(Monomial other) {
    int[] sums = new int[exponents.length];
    int found = 0;
    for (int i = 0; i < sums.length; i++) {
      boolean shared = found < other.kernels.length && kernels[i] == other.kernels[found];
      sums[i] = shared ? exponents[i] + other.exponents[found++] : exponents[i];
      if (sums[i] > MAX_EXPONENT) {
        checkedExponent(sums[i]);
      }
    }
    return found == other.kernels.length ? new Monomial(kernels, sums) : merge(other);
  }

  /** The quotient, or null if it is not a monomial. */
  @Nullable Monomial divide(Monomial divisor) {
    if (divisor.kernels.length == 0) {
      return this;
    }
    int[] rest = new int[exponents.length];
    int found = 0;
    for (int i = 0; i < rest.length; i++) {
      boolean shared = found < divisor.kernels.length && kernels[i].equals(divisor.kernels[found]);
      rest[i] = shared ? exponents[i] - divisor.exponents[found++] : exponents[i];
      if (rest[i] < 0) {
        return null;
      }
    }
    return found == divisor.kernels.length ? of(kernels, rest) : null;
  }

  Monomial gcd(Monomial other) {
    int[] least = new int[size()];
    for (int i = 0; i < least.length; i++) {
      least[i] = Math.min(exponents[i], other.degree(kernels[i]));
    }
    return of(kernels, least);
  }

  Monomial power(int exponent) {
    int[] raised = new int[size()];
    for (int i = 0; i < raised.length; i++) {
      raised[i] = checkedExponent((long) exponents[i] * exponent);
    }
    return of(kernels, raised);
  }

  /** This with another exponent for a kernel that it has. */
  Monomial withExponent(Object kernel, int exponent) {
    int[] changed = Arrays.copyOf(exponents, exponents.length);
    for (int i = 0; i < changed.length; i++) {
      changed[i] = kernels[i].equals(kernel) ? exponent : changed[i];
    }
    return of(kernels, changed);
  }

  Monomial without(Predicate<Object> dropped) {
    int[] kept = Arrays.copyOf(exponents, exponents.length);
    for (int i = 0; i < kept.length; i++) {
      kept[i] = dropped.test(kernels[i]) ? 0 : kept[i];
    }
    return of(kernels, kept);
  }

  private Monomial merge(Monomial other) {
    Object[] merged = new Object[size() + other.size()];
    int[] sums = new int[merged.length];
    for (int i = 0, j = 0, at = 0; i < size() || j < other.size(); at++) {
      int order =
          i == size()
              ? 1
              : j == other.size() ? -1 : KernelOrder.compare(kernels[i], other.kernels[j]);
      merged[at] = order <= 0 ? kernels[i] : other.kernels[j];
      long mine = order <= 0 ? exponents[i++] : 0;
      sums[at] = checkedExponent(mine + (order >= 0 ? other.exponents[j++] : 0));
    }
    return of(merged, sums);
  }

  @Override
  public int compareTo(Monomial other) {
    for (int i = 0; i < kernels.length && i < other.kernels.length; i++) {
      Object theirs = other.kernels[i];
      int order = theirs == kernels[i] ? 0 : KernelOrder.compare(theirs, kernels[i]);
      if (order != 0 || exponents[i] != other.exponents[i]) {
        return order != 0 ? order : exponents[i] - other.exponents[i];
      }
    }
    return size() - other.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that
        && Arrays.equals(exponents, that.exponents)
        && Arrays.equals(kernels, that.kernels);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(kernels) + Arrays.hashCode(exponents);
  }
}
