package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import sp1.lisp.Symbol;

/** Seeded random integers and polynomials. */
final class Samples {
  static final List<Symbol> KERNELS = List.of(Symbol.of("X"), Symbol.of("Y"), Symbol.of("Z"));

  private final Random random;

  Samples(long seed) {
    random = new Random(seed);
  }

  /** Of either sign, and never 0. */
  BigInteger integer(int bits) {
    BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  /** In so many of the kernels, with at most this degree in each. It is never a constant. */
  Polynomial polynomial(int kernels, int degree, int terms, int bits) {
    List<Polynomial> addends = new ArrayList<>();
    for (int i = 0; i < terms; i++) {
      Monomial monomial = Monomial.ONE;
      for (Symbol kernel : KERNELS.subList(0, kernels)) {
        monomial = monomial.multiply(Monomial.of(kernel, random.nextInt(degree + 1)));
      }
      addends.add(Polynomial.of(integer(bits), monomial));
    }
    Polynomial sum = Polynomial.sum(addends);
    return sum.isConstant() ? polynomial(kernels, degree, terms, bits) : sum;
  }
}
