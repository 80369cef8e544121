package sp1.tests.support;

import java.util.Random;
import java.util.StringJoiner;

/** Random expressions, as they would be typed. */
public final class Expressions {
  private final Random random;

  public Expressions(long seed) {
    random = new Random(seed);
  }

  public String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** A polynomial in the atoms, with so many terms. */
  public String polynomial(int terms, int degree, String... atoms) {
    StringJoiner sum = new StringJoiner("+", "(", ")");
    for (int i = 0; i < terms; i++) {
      StringBuilder term =
          new StringBuilder(oneOf("1", "2", "3", "-1", "-5", "7", "12345678901234567890"));
      for (int j = between(0, degree); j > 0; j--) {
        term.append('*').append(oneOf(atoms));
      }
      sum.add(term);
    }
    return sum.toString();
  }

  /** Its denominator cannot be zero. */
  public String quotient(String... atoms) {
    return "(" + polynomial(3, 2, atoms) + "/(w+" + polynomial(2, 2, atoms) + "))";
  }

  /** Any shape of scalar, nested to {@code depth}. */
  public String scalar(int depth) {
    if (depth == 0) {
      return oneOf("x", "y", "a", "ab", "pi", "2", "3", "(-1)", "(3/2)", "n");
    }
    String shape =
        oneOf(
            "(%s+%s)",
            "(%s-%s)",
            "(%s*%s)",
            "(%s/(w+%s))",
            "(-%s*%s)",
            "(%s**2+%s)",
            "f(%s,%s)",
            "g<%s;%s>",
            "((w+%s)**n*%s)",
            "(sqrt(w+%s)*%s)",
            "(sin(%s)*%s)",
            "((sum<i=1;m>h(i,%s))*%s)",
            "((%s//w)*%s)",
            "(exp(%s)*%s)",
            "(2**(1/3)*%s+%s)",
            "(diff(h(x,y),x)*%s+%s)");
    return shape.formatted(scalar(depth - 1), scalar(between(0, depth - 1)));
  }
}
