package sp1.scratchpad.algebra;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import sp1.lisp.Attention;
import sp1.lisp.DeepStack;
import sp1.lisp.LispError;
import sp1.lisp.Work;

/**
 * The only class that uses the Rings library, which loads on first use. The build has made the
 * loops of its polynomial classes poll for an interrupt.
 *
 * <p>Rings does sparse gcds and most factoring. A polynomial of high degree in one kernel is
 * factored here from its parts: make it square-free, factor it modulo a prime, lift those factors
 * to a high power of the prime by Hensel's lemma, and let {@link Knapsack} find which of them
 * belong together.
 */
final class RingsLibrary {
  /** Rings does not count its steps, so its work is estimated from the size of its input. */
  private static final long STEPS_A_TERM = 150;

  private static final long STEPS_A_CALL = 10_000;

  /** Below this degree there are too few modular factors for their recombination to be slow. */
  private static final int LEAST_HARD_DEGREE = 32;

  private static final int MOST_SHIFT = 3;

  /** Exchanges a variable with the first, and then adds {@code shift} to the first. */
  private record Change(int variable, int shift) {
    MultivariatePolynomial<BigInteger> apply(MultivariatePolynomial<BigInteger> polynomial) {
      return shifted(exchanged(polynomial), shift);
    }

    MultivariatePolynomial<BigInteger> undo(MultivariatePolynomial<BigInteger> polynomial) {
      return exchanged(shifted(polynomial, -shift));
    }

    private MultivariatePolynomial<BigInteger> exchanged(MultivariatePolynomial<BigInteger> p) {
      return variable == 0 ? p : MultivariatePolynomial.swapVariables(p, 0, variable);
    }

    private static MultivariatePolynomial<BigInteger> shifted(
        MultivariatePolynomial<BigInteger> p, long amount) {
      return amount == 0 ? p.clone() : p.shift(0, amount);
    }
  }

  private RingsLibrary() {}

  static Polynomial gcd(Polynomial a, Polynomial b) {
    Object[] kernels = a.kernelsWith(b);
    var left = toRings(a, kernels);
    var right = toRings(b, kernels);
    return fromRings(
        retried(
            "FIND THE GCD OF THESE POLYNOMIALS",
            kernels.length,
            change ->
                change.undo(
                    MultivariateGCD.PolynomialGCD(change.apply(left), change.apply(right)))),
        kernels);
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
    var found =
        retried(
            "FACTOR THIS POLYNOMIAL",
            kernels.length,
            change -> checked(factored(change.apply(rest)).mapTo(change::undo), rest));
    for (int i = 0; i < found.size(); i++) {
      Polynomial factor = fromRings(found.get(i), kernels).abs();
      if (!factor.isConstant()) {
        factors.merge(factor, found.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  /**
   * Rings throws on some polynomials, by an unlucky choice of main variable or evaluation point. A
   * change of variables keeps factors and divisors, and leads it to other choices.
   */
  private static <T> T retried(String task, int variables, Function<Change, T> method) {
    for (int shift = 0; shift <= MOST_SHIFT; shift++) {
      for (int variable = 0; variable < variables; variable++) {
        Change change = new Change(variable, shift);
        try {
          return DeepStack.callAbandonable(() -> method.apply(change));
        } catch (Attention | LispError stop) {
          throw stop;
        } catch (RuntimeException | AssertionError unlucky) {
          Work.charge(STEPS_A_CALL);
        }
      }
    }
    throw LispError.limit("NO METHOD COULD " + task);
  }

  /** The factors, if their product is the polynomial up to a constant. */
  private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> checked(
      PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factors,
      MultivariatePolynomial<BigInteger> polynomial) {
    var product = factors.multiply();
    if (!product
        .clone()
        .multiply(polynomial.lc())
        .equals(polynomial.clone().multiply(product.lc()))) {
      throw new ArithmeticException("the factors have another product");
    }
    return factors;
  }

  private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factored(
      MultivariatePolynomial<BigInteger> polynomial) {
    return polynomial.nVariables == 1 && polynomial.degree() >= LEAST_HARD_DEGREE
        ? univariateFactors(polynomial.asUnivariate())
            .mapTo(factor -> factor.asMultivariate(MonomialOrder.LEX))
        : MultivariateFactorization.Factor(polynomial);
  }

  /** Moves the cyclotomic factors into {@code factors}, and gives what is left. */
  private static MultivariatePolynomial<BigInteger> withoutCyclotomics(
      UnivariatePolynomial<BigInteger> polynomial,
      Object[] kernels,
      Map<Polynomial, Integer> factors) {
    var rest = polynomial;
    var coefficients = polynomial.stream().map(RingsLibrary::toJava).toList();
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

  private static MultivariatePolynomial<BigInteger> toRings(
      Polynomial polynomial, Object[] kernels) {
    Work.charge(STEPS_A_CALL);
    var converted = MultivariatePolynomial.zero(kernels.length, Rings.Z, MonomialOrder.LEX);
    for (int i = 0; i < polynomial.size(); i++) {
      Work.charge(STEPS_A_TERM * kernels.length + polynomial.coefficient(i).bitLength());
      Attention.poll();
      converted.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              polynomial.monomial(i).exponentsOver(kernels),
              new BigInteger(polynomial.coefficient(i).toByteArray())));
    }
    return converted;
  }

  private static Polynomial fromRings(
      MultivariatePolynomial<BigInteger> polynomial, Object[] kernels) {
    List<Polynomial> terms = new ArrayList<>();
    for (var term : polynomial) {
      terms.add(Polynomial.of(toJava(term.coefficient), Monomial.of(kernels, term.exponents)));
    }
    return Polynomial.sum(terms);
  }

  /** The irreducible factors, up to a constant. */
  private static PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> univariateFactors(
      UnivariatePolynomial<BigInteger> polynomial) {
    var factors = PolynomialFactorDecomposition.empty(polynomial);
    var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(polynomial);
    for (int i = 0; i < parts.size(); i++) {
      for (var factor : split(parts.get(i).clone().primitivePart())) {
        factors.addFactor(factor, parts.getExponent(i));
      }
    }
    return factors;
  }

  private static List<UnivariatePolynomial<BigInteger>> split(UnivariatePolynomial<BigInteger> f) {
    BigInteger prime = BigInteger.valueOf(1009);
    while (f.lc().mod(prime).isZero()
        || !UnivariateSquareFreeFactorization.isSquareFree(f.setRing(new IntegersZp(prime)))) {
      prime = prime.nextProbablePrime();
    }
    var image = UnivariatePolynomial.asOverZp64(f.setRing(new IntegersZp(prime)));
    var modular = UnivariateFactorization.FactorInGF(image.monic()).factors;
    List<UnivariatePolynomial<BigInteger>> found = modular.size() == 1 ? List.of(f) : List.of();
    // This bounds the coefficients of f*g'/g, and of g itself, for each true factor g.
    BigInteger bound = UnivariatePolynomial.norm1(f).shiftLeft(f.degree() + 32);
    for (int bits = 2 * modular.size() + 30; found.isEmpty(); bits *= 2) {
      BigInteger precision = bound.multiply(f.lc().abs()).shiftLeft(bits);
      found = recombined(f, HenselLifting.liftFactorization(prime, precision, f, modular), bits);
    }
    return found;
  }

  /** The true factors, or none if so many bits do not tell them. */
  private static List<UnivariatePolynomial<BigInteger>> recombined(
      UnivariatePolynomial<BigInteger> f, List<UnivariatePolynomial<BigInteger>> lifted, int bits) {
    var ring = lifted.get(0).ring;
    var image = f.setRing(ring);
    var derivatives =
        lifted.stream()
            .map(g -> UnivariateDivision.quotient(image, g, true).multiply(g.derivative()))
            .toList();
    Knapsack knapsack = new Knapsack(lifted.size());
    List<UnivariatePolynomial<BigInteger>> found = List.of();
    for (int i = 0; i < f.degree() && found.isEmpty(); i++) {
      int power = i % 2 == 0 ? i / 2 : f.degree() - 1 - i / 2;
      var weights = derivatives.stream().map(d -> toJava(d.get(power))).toList();
      knapsack.constrain(weights, toJava(ring.cardinality()), bits);
      found = products(f, lifted, knapsack.sets());
    }
    return found;
  }

  /** The product of each set, or none unless they all divide f. */
  private static List<UnivariatePolynomial<BigInteger>> products(
      UnivariatePolynomial<BigInteger> f,
      List<UnivariatePolynomial<BigInteger>> lifted,
      Collection<List<Integer>> sets) {
    List<UnivariatePolynomial<BigInteger>> products = new ArrayList<>();
    for (List<Integer> set : sets) {
      var product = lifted.get(0).createOne();
      for (int i : set) {
        product = product.multiply(lifted.get(i));
      }
      product = product.monic().multiply(product.ring.valueOf(f.lc()));
      var factor = UnivariatePolynomial.asPolyZSymmetric(product).primitivePart();
      var division = UnivariateDivision.divideAndRemainder(f, factor, true);
      if (division == null || !division[1].isZero()) {
        return List.of();
      }
      products.add(factor);
    }
    return products;
  }

  private static java.math.BigInteger toJava(BigInteger n) {
    return new java.math.BigInteger(n.toByteArray());
  }
}
