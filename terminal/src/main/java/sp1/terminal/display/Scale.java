package sp1.terminal.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** An axis of a plot, with a tick at each multiple of a round step. */
record Scale(BigDecimal low, BigDecimal high, BigDecimal step) {
  /** An end may pass a tick by this part of a step, and still be taken to lie on it. */
  private static final BigDecimal SLACK = new BigDecimal("0.005");

  /** Labels of more characters than this are written with a power of ten, if that is shorter. */
  private static final int LONGEST_PLAIN = 7;

  /** The scale whose step is the least of 1, 2 or 5 times a power of ten for so many steps. */
  static Scale of(BigDecimal low, BigDecimal high, double mostSteps) {
    BigDecimal least =
        high.subtract(low)
            .divide(BigDecimal.valueOf(Math.max(3, mostSteps)), MathContext.DECIMAL32);
    int exponent = least.precision() - least.scale() - 1;
    BigDecimal step =
        Stream.of(1, 2, 5, 10)
            .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
            .filter(round -> round.compareTo(least) >= 0)
            .findFirst()
            .orElseThrow();
    return new Scale(low, high, step);
  }

  /** This scale, lengthened so that it starts and ends at a tick. */
  Scale widened() {
    BigDecimal slack = step.multiply(SLACK);
    return new Scale(
        tick(low.add(slack), RoundingMode.FLOOR),
        tick(high.subtract(slack), RoundingMode.CEILING),
        step);
  }

  List<BigDecimal> ticks() {
    return Stream.iterate(
            tick(low, RoundingMode.CEILING), tick -> tick.compareTo(high) <= 0, step::add)
        .toList();
  }

  private BigDecimal tick(BigDecimal near, RoundingMode direction) {
    return near.divide(step, 0, direction).multiply(step);
  }

  /** Where a number lies, from 0 at the low end to 1 at the high. */
  double place(BigDecimal number) {
    return number.subtract(low).divide(high.subtract(low), MathContext.DECIMAL64).doubleValue();
  }

  static Box label(BigDecimal tick) {
    BigDecimal number = tick.stripTrailingZeros();
    String plain = number.toPlainString();
    int exponent = number.precision() - number.scale() - 1;
    if (plain.length() <= Math.max(LONGEST_PLAIN, number.precision() + 4)) {
      return numeral(plain).small();
    }
    Box digits = numeral(number.scaleByPowerOfTen(-exponent).toPlainString());
    Box power = numeral(String.valueOf(exponent)).small().moved(0.1, -0.4);
    return Box.row(digits, Type.sign("×"), numeral("10"), power).small();
  }

  private static Box numeral(String text) {
    return Type.upright(text.replace('-', '−'));
  }
}
