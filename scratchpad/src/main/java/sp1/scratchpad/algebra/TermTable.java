package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Numbers;

/**
 * Gathers the terms of a product under their packed monomials. Coefficients stay in machine words
 * when a bound shows that no sum can overflow.
 */
final class TermTable {
  private static final int FIRST_CAPACITY = 1 << 6;
  private static final long FIBONACCI_HASH = 0x9E3779B97F4A7C15L;
  private static final long VACANT = -1;

  /** The word in each slot; empty when the table is dense, and each word is its own slot. */
  private long[] words;

  private long[] small = {};
  private @Nullable BigInteger[] large = {};
  private int capacity;
  private int occupied;

  private TermTable(int capacity, long[] words) {
    this.capacity = capacity;
    this.words = words;
  }

  static TermTable dense(int range) {
    return new TermTable(range, new long[0]);
  }

  static TermTable hashed() {
    return new TermTable(FIRST_CAPACITY, vacant(FIRST_CAPACITY));
  }

  private static long[] vacant(int capacity) {
    long[] words = new long[capacity];
    Arrays.fill(words, VACANT);
    return words;
  }

  /** Fills the table with the product of a and b, whose packed monomials are given. */
  void addProducts(long[] aWords, Polynomial a, long[] bWords, Polynomial b) {
    boolean fitsWords = Numbers.multiply(a.norm(), b.height()).bitLength() < Long.SIZE;
    long[] bSmall = new long[fitsWords ? b.size() : 0];
    Arrays.setAll(bSmall, j -> b.coefficient(j).longValue());
    small = new long[fitsWords ? capacity : 0];
    large = new BigInteger[fitsWords ? 0 : capacity];
    for (int i = 0; i < aWords.length; i++) {
      Attention.poll();
      reserve(bWords.length);
      if (fitsWords) {
        addSmallRow(aWords[i], a.coefficient(i).longValue(), bWords, bSmall);
      } else {
        addLargeRow(aWords[i], a.coefficient(i), bWords, b);
      }
    }
  }

  private void addSmallRow(long word, long factor, long[] bWords, long[] coefficients) {
    boolean dense = words.length == 0;
    for (int j = 0; j < bWords.length; j++) {
      small[dense ? (int) (word + bWords[j]) : slot(word + bWords[j])] += factor * coefficients[j];
    }
  }

  private void addLargeRow(long word, BigInteger factor, long[] bWords, Polynomial b) {
    for (int j = 0; j < bWords.length; j++) {
      Attention.poll();
      int slot = slot(word + bWords[j]);
      BigInteger product = factor.multiply(b.coefficient(j));
      BigInteger sum = large[slot];
      large[slot] = sum == null ? product : sum.add(product);
    }
  }

  /** Open addressing with linear probing. */
  private int slot(long word) {
    if (words.length == 0) {
      return (int) word;
    }
    int slot = (int) ((word * FIBONACCI_HASH) >>> Integer.SIZE) & (capacity - 1);
    while (words[slot] != word) {
      if (words[slot] == VACANT) {
        words[slot] = word;
        occupied++;
      } else {
        slot = (slot + 1) & (capacity - 1);
      }
    }
    return slot;
  }

  /** Keeps a hashed table under half full for {@code more} new words. */
  private void reserve(int more) {
    if (words.length == 0 || 2 * (occupied + more) <= capacity) {
      return;
    }
    Polynomial.requireTerms(occupied);
    long[] oldWords = words;
    long[] oldSmall = small;
    @Nullable BigInteger[] oldLarge = large;
    capacity = 4 * Integer.highestOneBit(occupied + more);
    occupied = 0;
    words = vacant(capacity);
    small = new long[oldSmall.length == 0 ? 0 : capacity];
    large = new BigInteger[oldLarge.length == 0 ? 0 : capacity];
    for (int old = 0; old < oldWords.length; old++) {
      if (oldWords[old] != VACANT && small.length > 0) {
        small[slot(oldWords[old])] = oldSmall[old];
      } else if (oldWords[old] != VACANT) {
        large[slot(oldWords[old])] = oldLarge[old];
      }
    }
  }

  Polynomial toPolynomial(Packing packing) {
    long[] sorted = occupiedWords();
    Polynomial.Builder terms = new Polynomial.Builder(occupied);
    for (int i = (words.length == 0 ? capacity : occupied) - 1; i >= 0; i--) {
      long word = words.length == 0 ? i : sorted[i];
      BigInteger coefficient = coefficient(slot(word));
      if (coefficient != null) {
        terms.add(coefficient, packing.unpack(word));
      }
    }
    return terms.build();
  }

  /** Those of a hashed table, from the least. */
  private long[] occupiedWords() {
    long[] found = new long[occupied];
    int count = 0;
    for (long word : words) {
      if (word != VACANT) {
        found[count++] = word;
      }
    }
    Arrays.sort(found);
    return found;
  }

  private @Nullable BigInteger coefficient(int slot) {
    if (small.length == 0) {
      return large[slot];
    }
    return small[slot] == 0 ? null : BigInteger.valueOf(small[slot]);
  }
}
