package sp1.scratchpad.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sp1.lisp.Attention;

/**
 * The lattice reduction of Lenstra, Lenstra and Lovasz (LLL), on independent integer rows.
 *
 * <p>Each row is shortened by whole multiples of those before it. Two neighbours are swapped if
 * that shrinks the earlier one's squared Gram-Schmidt length below 3/4 of what it was. When no swap
 * is left, the short vectors of the lattice are spanned by the first rows. This is de Weger's
 * integral form: each Gram-Schmidt quantity is kept times a Gram determinant, so no fraction
 * arises.
 */
final class Lattice {
  private final List<BigInteger[]> rows;

  /** The Gram determinants of the first rows. */
  private final BigInteger[] gram;

  /** The Gram-Schmidt coefficients, each times the determinant that makes it whole. */
  private final BigInteger[][] mu;

  private Lattice(List<BigInteger[]> rows) {
    this.rows = new ArrayList<>(rows);
    gram = new BigInteger[rows.size() + 1];
    mu = new BigInteger[rows.size()][rows.size()];
    gram[0] = BigInteger.ONE;
    for (int k = 0; k < rows.size(); k++) {
      Attention.poll();
      for (int j = 0; j <= k; j++) {
        BigInteger u = BigInteger.ZERO;
        for (int i = 0; i < rows.get(k).length; i++) {
          u = u.add(rows.get(k)[i].multiply(rows.get(j)[i]));
        }
        for (int i = 0; i < j; i++) {
          u = gram[i + 1].multiply(u).subtract(mu[k][i].multiply(mu[j][i])).divide(gram[i]);
        }
        mu[k][j] = u;
      }
      gram[k + 1] = mu[k][k];
    }
  }

  /** Reduced rows that span every vector whose squared length is within the bound. */
  static List<BigInteger[]> spanningShortVectors(List<BigInteger[]> rows, BigInteger bound) {
    Lattice lattice = new Lattice(rows);
    lattice.reduce();
    int kept = rows.size();
    while (kept > 0 && lattice.gram[kept].compareTo(bound.multiply(lattice.gram[kept - 1])) > 0) {
      kept--;
    }
    return lattice.rows.subList(0, kept);
  }

  private void reduce() {
    int k = 1;
    while (k < rows.size()) {
      Attention.poll();
      shorten(k, k - 1);
      BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(mu[k][k - 1].pow(2));
      BigInteger present = gram[k].pow(2);
      if (swapped.compareTo(present.subtract(present.shiftRight(2))) < 0) {
        swap(k, swapped.divide(gram[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
  }

  private void shorten(int k, int j) {
    BigInteger twice = mu[k][j].abs().shiftLeft(1);
    if (twice.compareTo(gram[j + 1]) > 0) {
      BigInteger size = twice.add(gram[j + 1]).divide(gram[j + 1].shiftLeft(1));
      BigInteger times = mu[k][j].signum() < 0 ? size.negate() : size;
      subtract(rows.get(k), times, rows.get(j), rows.get(k).length);
      subtract(mu[k], times, mu[j], j);
      mu[k][j] = mu[k][j].subtract(times.multiply(gram[j + 1]));
    }
  }

  private static void subtract(BigInteger[] from, BigInteger times, BigInteger[] row, int length) {
    for (int i = 0; i < length; i++) {
      from[i] = from[i].subtract(times.multiply(row[i]));
    }
  }

  private void swap(int k, BigInteger determinant) {
    BigInteger m = mu[k][k - 1];
    Collections.swap(rows, k, k - 1);
    BigInteger[] lower = mu[k];
    mu[k] = mu[k - 1];
    mu[k - 1] = lower;
    mu[k][k - 1] = m;
    for (int i = k + 1; i < rows.size(); i++) {
      BigInteger t = mu[i][k];
      mu[i][k] = gram[k + 1].multiply(mu[i][k - 1]).subtract(m.multiply(t)).divide(gram[k]);
      mu[i][k - 1] = determinant.multiply(t).add(m.multiply(mu[i][k])).divide(gram[k + 1]);
    }
    gram[k] = determinant;
  }
}
