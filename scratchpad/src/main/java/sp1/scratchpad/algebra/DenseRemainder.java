package sp1.scratchpad.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Numbers;

/**
 * The remainder of a long division, in an array indexed by packed monomials. Each coefficient is a
 * long plus a BigInteger. Updates go to the long while a running bound rules out overflow.
 */
final class DenseRemainder {
  private static final double WORD_ROOM = 0x1p62;

  private final long[] small;
  private final @Nullable BigInteger[] large;
  private final Polynomial divisor;
  private final long[] divisorWords;
  private final long[] divisorSmall;
  private final double divisorHeight;

  /** No word is greater than this in size. */
  private double bound;

  DenseRemainder(Polynomial dividend, Polynomial divisor, Packing packing) {
    this.divisor = divisor;
    long[] words = packing.pack(dividend);
    small = new long[(int) words[0] + 1];
    large = new BigInteger[small.length];
    for (int i = 0; i < words.length; i++) {
      large[(int) words[i]] = dividend.coefficient(i);
    }
    divisorWords = packing.pack(divisor);
    divisorHeight = divisor.height().doubleValue();
    divisorSmall = new long[divisor.size()];
    for (int i = 0; i < divisorSmall.length; i++) {
      divisorSmall[i] = divisor.coefficient(i).longValue();
    }
  }

  /** One more than the word of the dividend's leading term. */
  int length() {
    return small.length;
  }

  /** The word of the first term below {@code word} that is not known to be zero, or -1. */
  int nextBelow(int word) {
    int next = word - 1;
    while (next >= 0 && small[next] == 0 && large[next] == null) {
      next--;
    }
    return next;
  }

  BigInteger coefficient(int word) {
    BigInteger part = BigInteger.valueOf(small[word]);
    BigInteger rest = large[word];
    return rest == null ? part : rest.add(part);
  }

  /** Takes away the multiple of the divisor that leads at {@code word}, but for that first term. */
  void subtract(BigInteger factor, int word) {
    Attention.poll();
    long shift = word - divisorWords[0];
    double next = bound + Math.abs(factor.doubleValue()) * divisorHeight;
    if (next < WORD_ROOM) {
      bound = next;
      subtractWords(factor.longValue(), shift);
      return;
    }
    for (int i = 1; i < divisorWords.length; i++) {
      int place = (int) (shift + divisorWords[i]);
      BigInteger product = Numbers.multiply(divisor.coefficient(i), factor);
      BigInteger old = large[place];
      large[place] = old == null ? product.negate() : old.subtract(product);
    }
  }

  private void subtractWords(long factor, long shift) {
    for (int i = 1; i < divisorWords.length; i++) {
      small[(int) (shift + divisorWords[i])] -= factor * divisorSmall[i];
    }
  }
}
