package sp1.scratchpad.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operation is undone by its inverse, or compared with another method. */
class PolynomialTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 500, 5_000_000})
  void divisionUndoesMultiplicationHoweverSparse(int degree) {
    Samples samples = new Samples(degree);
    for (int bits = 2; bits < 100; bits += 7) {
      Polynomial a = samples.polynomial(3, degree, 12, bits);
      Polynomial b = samples.polynomial(3, degree, 9, bits);
      assertEquals(a, Division.exact(a.multiply(b), b));
      assertNull(Division.exact(a.multiply(b).add(Polynomial.ONE), b));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPowerIsARepeatedProduct(int kernels) {
    Polynomial base = new Samples(kernels).polynomial(kernels, 4, 5, 20);
    Polynomial product = Polynomial.ONE;
    for (int exponent = 0; exponent < 8; exponent++) {
      assertEquals(product, Multiplication.power(base, exponent));
      product = product.multiply(base);
    }
  }

  /** Since b and b*c+1 are coprime, the gcd of their multiples by g is g. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachMethodFindsAPlantedGcd(int kernels) {
    Samples samples = new Samples(kernels);
    for (int bits = 2; bits < 200; bits += 17) {
      Polynomial g = samples.polynomial(kernels, 2, 8, bits).primitivePart().abs();
      Polynomial b = samples.polynomial(kernels, 2, 8, bits).primitivePart();
      Polynomial c = b.multiply(samples.polynomial(kernels, 1, 4, 3)).add(Polynomial.ONE);
      Polynomial left = g.multiply(b);
      Polynomial right = g.multiply(c.primitivePart());
      Cofactors expected = new Cofactors(g, b, c.primitivePart());
      assertEquals(expected, Gcd.cofactors(left, right));
      assertEquals(expected, Objects.requireNonNull(ModularGcd.of(left, right)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void gcdsCommuteWithPowersOfTheKernels(int kernels) {
    Samples samples = new Samples(kernels);
    for (int trial = 0; trial < 10; trial++) {
      Polynomial g = samples.polynomial(kernels, 2, 4, 4);
      Polynomial a = g.multiply(samples.polynomial(kernels, 2, 4, 4));
      Polynomial b = g.multiply(samples.polynomial(kernels, 2, 4, 4));
      Cofactors plain = Gcd.cofactors(a, b);
      assertEquals(
          new Cofactors(inPowers(plain.divisor()), inPowers(plain.left()), inPowers(plain.right())),
          Gcd.cofactors(inPowers(a), inPowers(b)));
    }
  }

  /** With x**3 for x, and z**2 for z. */
  private static Polynomial inPowers(Polynomial polynomial) {
    Object x = Samples.KERNELS.get(0);
    Object z = Samples.KERNELS.get(2);
    return Substitution.apply(
            polynomial, Map.of(x, Rational.of(x).power(3), z, Rational.of(z).power(2)))
        .numerator();
  }

  /** Both ends of the polynomial are multiples of 6, but the middle only of 2. */
  @Test
  void theEndsOfAPolynomialDoNotDecideItsContent() {
    Polynomial base = Rational.of(Samples.KERNELS.get(0)).numerator().add(Polynomial.ONE);
    Polynomial power = Multiplication.power(base, 20);
    Polynomial half = power.add(power.endTerms().multiply(BigInteger.TWO, Monomial.ONE));
    Polynomial two = Polynomial.of(BigInteger.TWO);
    assertEquals(
        new Cofactors(two, half, Polynomial.of(BigInteger.valueOf(3))),
        Gcd.cofactors(half.multiply(two), Polynomial.of(BigInteger.valueOf(6))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void fractionsReturnToTheirLowestTerms(int kernels) {
    Samples samples = new Samples(kernels);
    for (int trial = 0; trial < 10; trial++) {
      Rational shared = Rational.of(samples.polynomial(kernels, 2, 3, 4)).reciprocal();
      Rational a = Rational.of(samples.polynomial(kernels, 2, 3, 4)).multiply(shared);
      Rational b = Rational.of(samples.polynomial(kernels, 2, 3, 4)).reciprocal().multiply(shared);
      assertEquals(a, a.add(b).add(b.negate()));
      assertEquals(a, a.multiply(b).multiply(b.reciprocal()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 20})
  void aShiftIsUndoneByItsOpposite(int terms) {
    Polynomial p = new Samples(terms).polynomial(3, 5, terms, 30);
    Object kernel = Samples.KERNELS.get(0);
    Rational x = Rational.of(kernel);
    Polynomial shifted = Substitution.apply(p, Map.of(kernel, x.add(Rational.ONE))).numerator();
    assertEquals(
        Rational.of(p), Substitution.apply(shifted, Map.of(kernel, x.add(Rational.ONE.negate()))));
  }

  /** By Eisenstein's criterion, x**n+2 and x**n+3 are irreducible. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12})
  void plantedFactorsAreFound(int degree) {
    Polynomial power = Polynomial.of(BigInteger.ONE, Monomial.of(Samples.KERNELS.get(0), degree));
    Polynomial a = power.add(Polynomial.of(BigInteger.TWO));
    Polynomial b = a.add(Polynomial.ONE);
    assertEquals(Map.of(a, 1, b, 1), RingsLibrary.factors(a.multiply(b)));
    assertEquals(Map.of(a, 2, b, 1), RingsLibrary.factors(a.multiply(a).multiply(b)));
  }
}
