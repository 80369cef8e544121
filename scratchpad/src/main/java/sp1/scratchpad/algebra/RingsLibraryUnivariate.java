package sp1.scratchpad.algebra;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The part of {@link RingsLibrary} that recombines modular factors by a {@link Knapsack}. */
final class RingsLibraryUnivariate {
  private RingsLibraryUnivariate() {}

  /** The irreducible factors, up to a constant. */
  static PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> factors(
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
