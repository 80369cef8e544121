package sp1.scratchpad.algebra;

import static sp1.lisp.Lists.items;
import static sp1.lisp.Numbers.isInteger;
import static sp1.lisp.Symbol.NIL;
import static sp1.lisp.Symbol.truth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.eval.Interpreter;

/** Offers the arithmetic to LISP. docs/internals.md gives the contract of each built-in. */
public final class AlgebraFunctions {
  private AlgebraFunctions() {}

  public static void install(Interpreter lisp) {
    lisp.define("FALLING-FACTORIAL", (n, count) -> Factorials.falling(n, Numbers.toInt(count)));
    lisp.define("INTEGER-BINOMIAL", (n, k) -> Factorials.binomial(n, Numbers.toInt(k)));
    lisp.define("RAT-ADD", AlgebraFunctions::add);
    lisp.define("RAT-MULTIPLY", AlgebraFunctions::multiply);
    lisp.define("RAT-SUM", AlgebraFunctions::sum);
    lisp.define("NUMBER-DOT", AlgebraFunctions::dot);
    lisp.define("RAT-PRODUCT", AlgebraFunctions::product);
    lisp.define("RAT-POWER", AlgebraFunctions::power);
    lisp.define(
        "NEGATE", u -> isInteger(u) ? Numbers.subtract(0L, u) : Rational.of(u).negate().toLisp());
    lisp.define("COMPOUNDP", u -> truth(u instanceof Rational));
    lisp.define("RATIONALP", u -> truth(Fractions.isNumber(u)));
    lisp.define("NUMERATOR", u -> u instanceof Rational r ? toLisp(r.numerator()) : u);
    lisp.define("DENOMINATOR", u -> u instanceof Rational r ? toLisp(r.denominator()) : 1L);
    lisp.define("KERNELS", AlgebraFunctions::kernels);
    lisp.define("KERNELS-HEADED", AlgebraFunctions::kernelsHeaded);
    lisp.define("KERNEL-PRECEDES", (a, b) -> truth(KernelOrder.compare(a, b) < 0));
    lisp.define("INTEGER-DETERMINANT", IntegerDeterminant::of);
    lisp.define("UNIVARIATE-DETERMINANT", UnivariateDeterminant::of);
    lisp.define("INTEGER-ECHELON-FORM", EchelonForm::of);
    installPolynomialFunctions(lisp);
  }

  private static void installPolynomialFunctions(Interpreter lisp) {
    lisp.define("TERMS", p -> terms(polynomial(p)));
    lisp.define("TERM-COUNT", p -> (long) polynomial(p).size());
    lisp.define("LEADING-NUMBER", AlgebraFunctions::leadingNumber);
    lisp.define("LEADING-POWERS", p -> leadingPowers(polynomial(p)));
    lisp.define("COMMON-TERM", p -> toLisp(polynomial(p).commonTerm()));
    lisp.define("DEGREE", (p, kernel) -> (long) polynomial(p).degree(kernel));
    lisp.define("COEFFICIENTS", (p, kernel) -> coefficients(polynomial(p), kernel));
    lisp.define("POLYNOMIAL-DERIVATIVE", (p, kernel) -> toLisp(polynomial(p).derivative(kernel)));
    lisp.define("POLYNOMIAL-SUBSTITUTE", (p, pairs) -> substitute(polynomial(p), pairs));
    lisp.define("POLYNOMIAL-GCD", AlgebraFunctions::gcd);
    lisp.define("POLYNOMIAL-QUOTIENT", (p, q) -> exactQuotient(polynomial(p), polynomial(q)));
    lisp.define("IRREDUCIBLE-FACTORS", p -> factors(polynomial(p)));
    lisp.define("SORTED-FACTORS", pairs -> sortedFactors(items(pairs)));
  }

  private static Polynomial polynomial(Object value) {
    Rational rational = Rational.of(value);
    if (!rational.denominator().isOne()) {
      throw LispError.expected("A POLYNOMIAL", value);
    }
    return rational.numerator();
  }

  private static Object toLisp(Polynomial polynomial) {
    return Rational.of(polynomial).toLisp();
  }

  private static Object leadingNumber(Object u) {
    return isInteger(u) ? u : Numbers.of(Rational.of(u).numerator().leadingCoefficient());
  }

  private static Object kernels(Object u) {
    if (Fractions.isNumber(u)) {
      return NIL;
    }
    return u instanceof Cons ? new Cons(u, NIL) : Lists.list(Rational.of(u).kernels());
  }

  private static Object add(Object a, Object b) {
    if (isInteger(a) && isInteger(b)) {
      return Numbers.add(a, b);
    }
    return Rational.of(a).add(Rational.of(b)).toLisp();
  }

  private static Object multiply(Object a, Object b) {
    if (isInteger(a) && isInteger(b)) {
      return Numbers.times(a, b);
    }
    if (b.equals(1L) && a instanceof Rational) {
      return a;
    }
    if (a.equals(1L) && b instanceof Rational) {
      return b;
    }
    return Fractions.isNumber(a) && Fractions.isNumber(b)
        ? Fractions.multiply(a, b)
        : Rational.of(a).multiply(Rational.of(b)).toLisp();
  }

  private static Object gcd(Object p, Object q) {
    return isInteger(p) && isInteger(q)
        ? Numbers.of(Numbers.gcd(Numbers.big(p), Numbers.big(q)))
        : toLisp(Gcd.of(polynomial(p), polynomial(q)));
  }

  private static Object sum(Object values) {
    Fractions.Sum numbers = new Fractions.Sum();
    List<Object> others = new ArrayList<>();
    for (Object value : items(values)) {
      if (Fractions.isNumber(value)) {
        numbers.add(value);
      } else {
        others.add(Rational.of(value).toLisp());
      }
    }
    Object number = numbers.value();
    if (!number.equals(0L)) {
      others.add(number);
    }
    return Polynomial.balanced(others, 0L, AlgebraFunctions::add);
  }

  /** The single terms are multiplied first, so that a long sum is gone through only once. */
  private static Object product(Object values) {
    List<Object> terms = new ArrayList<>();
    List<Object> sums = new ArrayList<>();
    for (Object factor : items(values)) {
      (factor instanceof Rational r && r.numerator().size() > 1 ? sums : terms).add(factor);
    }
    Object term = Polynomial.balanced(terms, 1L, AlgebraFunctions::multiply);
    return multiply(term, Polynomial.balanced(sums, 1L, AlgebraFunctions::multiply));
  }

  /** The sum of the products as far as both lists go, or NIL unless those are all numbers. */
  private static Object dot(Object left, Object right) {
    Fractions.Sum sum = new Fractions.Sum();
    for (Object as = left, bs = right;
        as instanceof Cons a && bs instanceof Cons b;
        as = a.cdr, bs = b.cdr) {
      if (!Fractions.isNumber(a.car) || !Fractions.isNumber(b.car)) {
        return NIL;
      }
      sum.addProduct(a.car, b.car);
    }
    return sum.value();
  }

  private static Object power(Object base, Object exponent) {
    BigInteger times = Numbers.big(exponent);
    if (isInteger(base) && times.signum() >= 0) {
      return Numbers.expt(base, exponent);
    }
    if (isInteger(base)) {
      return Rational.of(Numbers.expt(base, Numbers.of(times.negate()))).reciprocal().toLisp();
    }
    int magnitude = Monomial.checkedExponent((long) times.abs().doubleValue());
    return Rational.of(base).power(times.signum() * magnitude).toLisp();
  }

  private static Object kernelsHeaded(Object value, Object head) {
    if (!(value instanceof Rational rational)) {
      return Lists.isHeaded(value, head) ? Lists.list(value) : NIL;
    }
    if (!rational.numerator().hasForms() && !rational.denominator().hasForms()) {
      return NIL;
    }
    List<Object> found = new ArrayList<>();
    for (Object kernel : rational.kernels()) {
      if (Lists.isHeaded(kernel, head)) {
        found.add(kernel);
      }
    }
    return Lists.from(found);
  }

  private static Object terms(Polynomial polynomial) {
    Object terms = NIL;
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      terms =
          new Cons(toLisp(Polynomial.of(polynomial.coefficient(i), polynomial.monomial(i))), terms);
    }
    return terms;
  }

  private static Object leadingPowers(Polynomial polynomial) {
    Monomial monomial = polynomial.isZero() ? Monomial.ONE : polynomial.monomial(0);
    Object powers = NIL;
    for (int i = monomial.size() - 1; i >= 0; i--) {
      powers = new Cons(new Cons(monomial.kernel(i), (long) monomial.exponent(i)), powers);
    }
    return powers;
  }

  private static Object coefficients(Polynomial polynomial, Object kernel) {
    Object pairs = NIL;
    for (Map.Entry<Integer, Polynomial> part : polynomial.coefficientsIn(kernel).entrySet()) {
      pairs = new Cons(new Cons((long) part.getKey(), toLisp(part.getValue())), pairs);
    }
    return pairs;
  }

  private static Object substitute(Polynomial polynomial, Object pairs) {
    Object number = Substitution.atIntegers(polynomial, pairs);
    if (number != null) {
      return number;
    }
    Map<Object, Rational> values = new HashMap<>();
    for (Object pair : items(pairs)) {
      values.putIfAbsent(Lists.car(pair), Rational.of(Lists.cdr(pair)));
    }
    return Substitution.apply(polynomial, values).toLisp();
  }

  private static Object exactQuotient(Polynomial dividend, Polynomial divisor) {
    Polynomial quotient = divisor.isZero() ? null : Division.exact(dividend, divisor);
    return quotient == null ? NIL : toLisp(quotient);
  }

  /** Lower degrees first, so that the order does not depend on how the factors were found. */
  private static Object factors(Polynomial polynomial) {
    if (polynomial.isConstant()) {
      return NIL;
    }
    Polynomial common = polynomial.commonTerm();
    List<Object> factors = new ArrayList<>(items(leadingPowers(common)));
    Polynomial rest = polynomial.divideExactly(common).abs();
    if (!rest.isConstant()) {
      (rest.totalDegree() == 1 ? Map.of(rest, 1) : RingsLibrary.factors(rest))
          .forEach((factor, times) -> factors.add(new Cons(toLisp(factor), (long) times)));
    }
    return sortedFactors(factors);
  }

  /** Pairs (factor . times) in one order, the lowest degree first, whichever method found them. */
  private static Object sortedFactors(List<Object> pairs) {
    Comparator<Object> order =
        Comparator.comparingLong(factor -> polynomial(factor).totalDegree())
            .thenComparing(factor -> polynomial(factor).monomial(0), Comparator.reverseOrder())
            .thenComparing((a, b) -> KernelOrder.compareParameters(b, a));
    return Lists.from(pairs.stream().sorted(Comparator.comparing(Lists::car, order)).toList());
  }
}
