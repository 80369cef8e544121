package sp1.scratchpad.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sp1.lisp.Attention;
import sp1.lisp.DeepStack;
import sp1.lisp.Work;

/** The one door to the Rings library, whose classes load only when it is first opened. */
final class RingsLibrary {
  /** Rings takes no steps, so its work is reckoned from the size of what it is given. */
  private static final long STEPS_A_TERM = 150;

  private static final long STEPS_A_CALL = 10_000;

  /** Below this degree there are too few modular factors for their recombination to be slow. */
  private static final int LEAST_HARD_DEGREE = 16;

  private RingsLibrary() {}

  static Polynomial gcd(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    var left = toRings(a, kernels);
    var right = toRings(b, kernels);
    return fromRings(
        DeepStack.callAbandonable(() -> MultivariateGCD.PolynomialGCD(left, right)), kernels);
  }

  /** The irreducible factors that are not numbers, each leading with a positive term. */
  static Map<Polynomial, Integer> factors(Polynomial polynomial) {
    Object[] kernels = polynomial.kernels();
    var converted = toRings(polynomial, kernels);
    Map<Polynomial, Integer> factors = new HashMap<>();
    var rest =
        kernels.length == 1 && converted.degree() >= LEAST_HARD_DEGREE
            ? withoutCyclotomics(converted.asUnivariate(), kernels, factors)
            : converted;
    PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
        found = DeepStack.callAbandonable(() -> factored(rest));
    for (int i = 0; i < found.size(); i++) {
      Polynomial factor = fromRings(found.get(i), kernels).abs();
      if (!factor.isConstant()) {
        factors.merge(factor, found.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  private static PolynomialFactorDecomposition<
          MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
      factored(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    return polynomial.nVariables == 1 && polynomial.degree() >= LEAST_HARD_DEGREE
        ? RingsLibraryUnivariate.factors(polynomial.asUnivariate())
            .mapTo(factor -> factor.asMultivariate(MonomialOrder.LEX))
        : MultivariateFactorization.Factor(polynomial);
  }

  /** Moves the cyclotomic factors into {@code factors}, and gives what is left. */
  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> withoutCyclotomics(
      UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial,
      Object[] kernels,
      Map<Polynomial, Integer> factors) {
    var rest = polynomial;
    var coefficients = polynomial.stream().map(c -> new BigInteger(c.toByteArray())).toList();
    for (Cyclotomic cyclotomic : Cyclotomic.likelyDivisors(coefficients)) {
      var divisor = UnivariatePolynomial.create(Rings.Z, cyclotomic.coefficients());
      Polynomial factor = fromRings(divisor.asMultivariate(MonomialOrder.LEX), kernels).abs();
      var division = UnivariateDivision.divideAndRemainder(rest, divisor, true);
      while (division != null && division[1].isZero()) {
        Attention.poll();
        factors.merge(factor, 1, Integer::sum);
        rest = division[0];
        division = UnivariateDivision.divideAndRemainder(rest, divisor, true);
      }
    }
    return rest.asMultivariate(MonomialOrder.LEX);
  }

  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(
      Polynomial polynomial, Object[] kernels) {
    Work.charge(STEPS_A_CALL);
    var converted = MultivariatePolynomial.zero(kernels.length, Rings.Z, MonomialOrder.LEX);
    for (int i = 0; i < polynomial.size(); i++) {
      Work.charge(STEPS_A_TERM * kernels.length + polynomial.coefficient(i).bitLength());
      Attention.poll();
      converted.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              polynomial.monomial(i).exponentsOver(kernels),
              new cc.redberry.rings.bigint.BigInteger(polynomial.coefficient(i).toByteArray())));
    }
    return converted;
  }

  private static Polynomial fromRings(
      MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial, Object[] kernels) {
    List<Polynomial> terms = new ArrayList<>();
    for (var term : polynomial) {
      terms.add(
          Polynomial.of(
              new BigInteger(term.coefficient.toByteArray()),
              Monomial.of(kernels, term.exponents)));
    }
    return Polynomial.sum(terms);
  }
}
