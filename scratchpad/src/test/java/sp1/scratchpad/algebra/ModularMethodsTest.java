package sp1.scratchpad.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;

/** What is worked out modulo primes is compared with a value that was planted. */
class ModularMethodsTest {
  private final Samples samples = new Samples(1971);

  @Test
  void residuesGiveBackAnIntegerAndAFraction() {
    BigInteger n = samples.integer(100);
    BigInteger denominator = BigInteger.valueOf(1_000_003);
    Remainders known = new Remainders();
    PrimeField field = ModularMatrix.FIRST_FIELD;
    for (int i = 0; i < 9; i++, field = field.nextBelow()) {
      long quotient = field.multiply(field.residue(n), field.inverse(field.residue(denominator)));
      known.include(new long[] {field.residue(n), quotient}, field);
    }
    assertEquals(n, known.times(BigInteger.ONE).apply(0));
    assertEquals(n, known.times(denominator).apply(1));
    assertEquals(
        denominator,
        Remainders.denominator(known.times(BigInteger.ONE).apply(1), known.modulus, 101));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 30})
  void aDeterminantIsTheProductOfThePlantedPivots(int order) {
    for (int bits : new int[] {3, 70}) {
      List<Polynomial> pivots = some(order, () -> Polynomial.of(samples.integer(bits)));
      assertEquals(product(pivots), IntegerDeterminant.of(withPivots(pivots)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void soIsOneOfPolynomials(int order) {
    List<Polynomial> pivots = some(order, () -> samples.polynomial(1, 3, 4, 40));
    assertEquals(
        product(pivots), UnivariateDeterminant.of(withPivots(pivots), Samples.KERNELS.get(0)));
  }

  @Test
  void anEchelonFormSolvesItsSystem() {
    List<BigInteger> solution = some(9, () -> samples.integer(90));
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      List<Object> row = new ArrayList<>();
      BigInteger sum = BigInteger.ZERO;
      for (BigInteger unknown : solution) {
        BigInteger entry = samples.integer(40);
        row.add(Numbers.of(entry));
        sum = sum.add(entry.multiply(unknown));
      }
      row.add(Numbers.of(sum));
      rows.add(Lists.from(row));
    }
    List<BigInteger> found = new ArrayList<>();
    for (Object pair : Lists.items(EchelonForm.of(Lists.from(rows)))) {
      BigInteger pivot = Numbers.big(Lists.nth(Lists.cdr(pair), found.size()));
      found.add(Numbers.big(Lists.nth(Lists.cdr(pair), solution.size())).divide(pivot));
    }
    assertEquals(solution, found);
  }

  private static <T> List<T> some(int count, Supplier<T> source) {
    return Stream.generate(source).limit(count).toList();
  }

  private static Object product(List<Polynomial> factors) {
    return Rational.of(Polynomial.balanced(factors, Polynomial.ONE, Polynomial::multiply)).toLisp();
  }

  /** An upper triangle with this diagonal, to each row of which the finished one above is added. */
  private Object withPivots(List<Polynomial> pivots) {
    List<Polynomial> row = new ArrayList<>(some(pivots.size(), () -> Polynomial.ZERO));
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < pivots.size(); i++) {
      for (int j = i; j < pivots.size(); j++) {
        row.set(j, row.get(j).add(j == i ? pivots.get(i) : Polynomial.of(samples.integer(9))));
      }
      rows.add(Lists.from(row.stream().map(entry -> Rational.of(entry).toLisp()).toList()));
    }
    return Lists.from(rows);
  }
}
