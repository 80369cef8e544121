package sp1.scratchpad.algebra;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import sp1.lisp.Cons;
import sp1.lisp.Symbol;
import sp1.lisp.Work;

/**
 * The one order of kernels, which is also the order of display: forms, then X, Y and Z, then the
 * other variables. It depends on nothing but the kernels, so results do not depend on history.
 */
final class KernelOrder {
  private static final long STEPS_A_COMPARISON = 40;
  private static final int SHORT_RUN = 16;

  private KernelOrder() {}

  static int compare(Object a, Object b) {
    if (a == b) {
      return 0;
    }
    int order = Integer.compare(rank(a), rank(b));
    if (order != 0) {
      return order;
    }
    return a instanceof Cons x && b instanceof Cons y
        ? compareForms(x, y)
        : a.toString().compareTo(b.toString());
  }

  /** The kernels of all the monomials, in order. */
  static Object[] kernelsOf(Monomial[] monomials) {
    return kernelsOf(monomials, 0, monomials.length);
  }

  /** A short run of terms mostly repeats its kernels, and long ones are joined by halves. */
  private static Object[] kernelsOf(Monomial[] monomials, int start, int end) {
    if (end - start > SHORT_RUN) {
      int middle = (start + end) / 2;
      return union(kernelsOf(monomials, start, middle), kernelsOf(monomials, middle, end));
    }
    Object[] kernels = {};
    for (int i = start; i < end; i++) {
      kernels = union(kernels, monomials[i].kernels());
    }
    return kernels;
  }

  /** The union of two arrays that are in order. It is the first if that holds them all. */
  static Object[] union(Object[] a, Object[] b) {
    int found = 0;
    for (int i = 0; i < a.length && found < b.length; i++) {
      found += a[i].equals(b[found]) ? 1 : 0;
    }
    return found == b.length ? a : merged(a, b);
  }

  /** The kernels of the first array that are also in the second. */
  static Object[] intersection(Object[] a, Object[] b) {
    Set<Object> others = new HashSet<>(Arrays.asList(b));
    return Arrays.stream(a).filter(others::contains).toArray();
  }

  private static Object[] merged(Object[] a, Object[] b) {
    Object[] both = new Object[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int order = i == a.length ? 1 : j == b.length ? -1 : compare(a[i], b[j]);
      boolean same = order == 0 && a[i].equals(b[j]);
      both[size++] = order <= 0 ? a[i++] : b[j++];
      j += same ? 1 : 0;
    }
    return Arrays.copyOf(both, size);
  }

  private static int rank(Object kernel) {
    if (kernel instanceof Symbol variable) {
      String name = variable.name();
      return name.length() == 1 && name.charAt(0) >= 'X' ? 1 : 2;
    }
    return kernel instanceof Cons ? 0 : 3;
  }

  private static int compareForms(Cons a, Cons b) {
    int order = compareHeads(a.car, b.car);
    Object mine = a.cdr;
    Object theirs = b.cdr;
    while (order == 0 && mine instanceof Cons x && theirs instanceof Cons y) {
      order = compareParameters(x.car, y.car);
      mine = x.cdr;
      theirs = y.cdr;
    }
    return order != 0 ? order : Boolean.compare(mine instanceof Cons, theirs instanceof Cons);
  }

  /** An operator such as :SUM goes by its word, among the forms. */
  private static int compareHeads(Object a, Object b) {
    if (a == b) {
      return 0;
    }
    int order = word(a).compareTo(word(b));
    return order != 0 ? order : a.toString().compareTo(b.toString());
  }

  private static String word(Object head) {
    return head instanceof Symbol name && name.isKeyword()
        ? name.name().substring(1)
        : head.toString();
  }

  /** Negative before positive, then numbers first, then by value. */
  static int compareParameters(Object a, Object b) {
    Work.charge(STEPS_A_COMPARISON);
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    if (!Rational.isArithmetic(a) && !Rational.isArithmetic(b)) {
      return compare(a, b);
    }
    Rational x = Rational.of(a);
    Rational y = Rational.of(b);
    int order = Boolean.compare(x.signum() >= 0, y.signum() >= 0);
    if (order == 0) {
      order = Boolean.compare(y.isNumber(), x.isNumber());
    }
    if (order != 0 || x.isNumber()) {
      return order != 0 ? order : x.add(y.negate()).signum();
    }
    order = comparePolynomials(x.numerator(), y.numerator());
    return order != 0 ? order : comparePolynomials(x.denominator(), y.denominator());
  }

  private static int comparePolynomials(Polynomial a, Polynomial b) {
    int order = b.monomial(0).compareTo(a.monomial(0));
    return order != 0 ? order : a.add(b.negate()).signum();
  }
}
