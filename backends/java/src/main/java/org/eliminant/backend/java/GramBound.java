package org.eliminant.backend.java;

import java.util.Arrays;
import org.eliminant.api.Execution;
import org.eliminant.api.IntegerMatrix;
import org.eliminant.matrices.internal.Hadamard;

/**
 * Proved bounds on the determinant and the cofactors of a square matrix, from floating point.
 *
 * <p>Scale rows and columns by powers of two to get S. The computed Cholesky factor R of SᵀS + 2δI
 * has RᵀR = SᵀS + 2δI + E, where E collects the rounding of the entries and of sums of at most 2n +
 * 1 terms. With u = 2^-53, ‖E‖ ≤ (2n + 9)·u·(‖S‖_F² + ‖R‖_F²) up to terms in u² (Higham, Accuracy
 * and Stability of Numerical Algorithms, Theorem 10.3), which is below δ = 5(n + 8)·u·‖S‖_F². So
 * RᵀR ⪰ SᵀS + δI, and Π r_ii ≥ Π √(σ_i² + δ) for the singular values σ_i of S. That bounds |det S|,
 * and tightly unless many σ_i lie below √δ. Divided by √δ it bounds every cofactor.
 *
 * @param determinant an upper bound on log2 of the absolute determinant
 * @param cofactor the same for every minor that omits one row and one column
 */
record GramBound(double determinant, double cofactor) {
  /** Longer rows are cut to this many bits, to fit a double. */
  private static final int KEPT_BITS = 900;

  /** What is cut off stays negligible against δ if columns are scaled up no more than this. */
  private static final int MAX_COLUMN_SHIFT = 700;

  /** Smaller entries are negligible too, and their products would be slow subnormal numbers. */
  private static final double TINY = 0x1p-150;

  /** The better of this bound and Hadamard's. */
  static GramBound of(IntegerMatrix matrix, Hadamard hadamard) {
    int n = matrix.rows();
    double[][] s = Rows.allocate(Rows.wholeGroups(n), n);
    double[] largest = new double[n];
    long exponent = 0;
    for (int i = 0; i < n; i++) {
      int bits = (int) hadamard.log2Row(i) + 1;
      load(matrix, i, bits, s[i], largest);
      exponent += bits;
    }
    int widest = 0;
    double[] factors = new double[n];
    for (int j = 0; j < n; j++) {
      int shift = Math.max(0, Math.min(-1 - Math.getExponent(largest[j]), MAX_COLUMN_SHIFT));
      factors[j] = Math.scalb(1.0, shift);
      exponent -= shift;
      widest = Math.max(widest, shift);
    }
    double squares = 1;
    for (int i = 0; i < n; i++) {
      squares += scale(s[i], factors);
    }
    double delta = 5 * (n + 8) * 0x1p-53 * squares;
    double bound = exponent + log2Cholesky(s, n, 2 * delta) + 1e-3;
    return new GramBound(
        Math.min(bound, hadamard.log2Minor(n)),
        Math.min(bound + widest - Math.log(delta) / Math.log(4), hadamard.log2Minor(n - 1)));
  }

  /** Reads a row divided by 2^bits, and keeps track of the largest entry of each column. */
  private static void load(IntegerMatrix matrix, int i, int bits, double[] row, double[] largest) {
    boolean words = matrix.bitLength() < Long.SIZE;
    int cut = Math.max(0, bits - KEPT_BITS);
    double factor = Math.scalb(1.0, cut - bits);
    for (int j = 0; j < largest.length; j++) {
      row[j] =
          factor
              * (words
                  ? (double) matrix.getLong(i, j)
                  : matrix.get(i, j).shiftRight(cut).doubleValue());
      largest[j] = Math.max(largest[j], Math.abs(row[j]));
    }
  }

  private static double scale(double[] row, double[] factors) {
    double squares = 0;
    for (int j = 0; j < factors.length; j++) {
      double entry = row[j] * factors[j];
      row[j] = Math.abs(entry) < TINY ? 0 : entry;
      squares += entry * entry;
    }
    return squares;
  }

  /** The sum of log2 r_ii, or infinity if the factorisation breaks down. */
  private static double log2Cholesky(double[][] s, int n, double shift) {
    double[][] r = Rows.allocate(s.length, n);
    double[] zero = new double[r[0].length];
    double[][] done = new double[s.length][];
    Arrays.fill(done, zero);
    double sum = 0;
    for (int first = 0; first < n; first += Rows.TILE) {
      Execution.checkInterrupted();
      int last = Math.min(n, first + Rows.TILE);
      addProducts(r, first, last, s, 0, n, 1);
      addProducts(r, first, last, done, 0, first, -1);
      for (int i = first; i < last; i++) {
        addProducts(r, i, i + 1, done, first, i, -1);
        double root = Math.sqrt(r[i][i] + shift);
        if (!(root > 0)) {
          return Double.POSITIVE_INFINITY;
        }
        divide(r[i], i + 1, n, root);
        done[i] = r[i];
        sum += Math.log(root);
      }
    }
    return sum / Math.log(2);
  }

  /** Adds ±(column i of x)·x, over rows from … to − 1 of x, to the upper part of each row i. */
  private static void addProducts(
      double[][] r, int first, int last, double[][] x, int from, int to, double sign) {
    int n = r[0].length;
    for (int k = from; k < to; k += Rows.GROUP) {
      for (int i = first; i < last; i++) {
        Rows.addFour(
            r[i],
            x,
            k,
            i,
            n,
            sign * x[k][i],
            sign * x[k + 1][i],
            sign * x[k + 2][i],
            sign * x[k + 3][i]);
      }
    }
  }

  private static void divide(double[] row, int from, int to, double divisor) {
    for (int j = from; j < to; j++) {
      row[j] /= divisor;
    }
  }
}
