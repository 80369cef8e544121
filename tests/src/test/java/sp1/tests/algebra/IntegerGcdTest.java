package sp1.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sp1.lisp.Numbers;

class IntegerGcdTest {
  private final Random random = new Random(1971);

  @Test
  void agreesWithTheBinaryMethod() {
    for (int i = 0; i < 5_000; i++) {
      BigInteger common = integer();
      BigInteger a = integer().multiply(common);
      BigInteger b = integer().multiply(common).negate();
      assertEquals(a.gcd(b), Numbers.gcd(a, b));
    }
  }

  /** Some are one less than a power of two, so that carries run far. */
  private BigInteger integer() {
    int bits = random.nextInt(400);
    return random.nextInt(4) == 0
        ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
        : new BigInteger(bits, random);
  }
}
