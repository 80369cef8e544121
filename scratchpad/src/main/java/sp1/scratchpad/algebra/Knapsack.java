package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Van Hoeij's search for the sets of modular factors that multiply to true factors.
 *
 * <p>To try every subset takes exponential time. But f*g'/g turns a product of factors g into a
 * sum, and has small coefficients if g is a true factor of f. So a true set is a vector of zeros
 * and ones whose weighted sum is small modulo the prime power: a short vector of a lattice. Each
 * coefficient adds a column, and {@link Lattice} drops the long rows, until those left describe a
 * partition.
 */
final class Knapsack {
  private final int count;
  private List<BigInteger[]> rows = new ArrayList<>();

  Knapsack(int count) {
    this.count = count;
    for (int i = 0; i < count; i++) {
      BigInteger[] row = new BigInteger[count];
      Arrays.fill(row, BigInteger.ZERO);
      row[i] = BigInteger.valueOf(count);
      rows.add(row);
    }
  }

  /** Adds weights whose sum over any true set is below modulus/2**bits, modulo the modulus. */
  void constrain(List<BigInteger> weights, BigInteger modulus, int bits) {
    int width = rows.get(0).length + 1;
    BigInteger scale = BigInteger.valueOf(count);
    List<BigInteger> leading =
        weights.stream().map(w -> w.shiftLeft(bits).divide(modulus)).toList();
    BigInteger[] wrap = new BigInteger[width];
    Arrays.fill(wrap, BigInteger.ZERO);
    wrap[width - 1] = BigInteger.ONE.shiftLeft(bits);
    List<BigInteger[]> wider = new ArrayList<>();
    wider.add(wrap);
    for (BigInteger[] row : rows) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < count; i++) {
        sum = sum.add(row[i].divide(scale).multiply(leading.get(i)));
      }
      BigInteger[] longer = Arrays.copyOf(row, width);
      longer[width - 1] = sum;
      wider.add(longer);
    }
    BigInteger bound = BigInteger.valueOf((count + 1L) * (count + 1L) * width);
    rows = Lattice.spanningShortVectors(wider, bound);
  }

  /** The sets that the weights suggest, or none. Each true set is a union of them. */
  Collection<List<Integer>> sets() {
    Map<List<BigInteger>, List<Integer>> sets = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      int column = i;
      List<BigInteger> entries = rows.stream().map(row -> row[column]).toList();
      sets.computeIfAbsent(entries, unseen -> new ArrayList<>()).add(i);
    }
    return sets.size() <= rows.size() ? sets.values() : List.of();
  }
}
