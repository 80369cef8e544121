package sp1.scratchpad.algebra;

import org.jspecify.annotations.Nullable;

/** A common divisor of two polynomials, and what is left of each. */
record Cofactors(Polynomial divisor, Polynomial left, Polynomial right) {
  /** Null unless the candidate divides both. */
  static @Nullable Cofactors ifDivisor(Polynomial candidate, Polynomial a, Polynomial b) {
    Polynomial left = Division.exact(a, candidate);
    Polynomial right = left == null ? null : Division.exact(b, candidate);
    return left == null || right == null ? null : new Cofactors(candidate, left, right);
  }

  static Cofactors of(Polynomial divisor, Polynomial a, Polynomial b) {
    return new Cofactors(divisor, a.divideExactly(divisor), b.divideExactly(divisor));
  }

  Cofactors swapped() {
    return new Cofactors(divisor, right, left);
  }

  /** Those of two products, from those of their factors. */
  Cofactors times(Cofactors other) {
    return new Cofactors(
        divisor.multiply(other.divisor), left.multiply(other.left), right.multiply(other.right));
  }
}
