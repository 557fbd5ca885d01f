package org.eliminant.backend.java;

import java.math.BigInteger;
import java.util.Arrays;
import org.eliminant.api.Execution;
import org.eliminant.api.ProgressListener;

/**
 * Solves b + y·A = 0 modulo powers of one prime, a digit of y at a time, from one elimination
 * (Dixon, "Exact solution of linear equations using p-adic expansions").
 */
final class Lifting {
  private final LimbMatrix matrix;
  private final DoubleField field;
  private final RowBasis basis;
  private final int width;
  private final int length;

  /** Eliminates [A | I] modulo a prime of at most 24 bits. */
  Lifting(LimbMatrix matrix, long prime, boolean stopIfDependent) {
    this.matrix = matrix;
    this.field = new DoubleField(prime);
    this.width = matrix.columns();
    this.length = width + matrix.rows();
    double[][] rows = matrix.residues(field, length);
    for (int i = 0; i < rows.length; i++) {
      rows[i][width + i] = 1;
    }
    this.basis = new RowBasis(field, Math.min(rows.length, width), width, length);
    basis.addAll(rows, rows.length, stopIfDependent);
  }

  long prime() {
    return field.prime();
  }

  RowBasis basis() {
    return basis;
  }

  /** The exponent at which the power of the prime exceeds 2^bits. */
  int steps(double bits) {
    return (int) (bits / (Math.log((double) prime()) / Math.log(2) - 1e-9)) + 1;
  }

  /** Whether a row of A is a combination of the basis rows modulo a power above 2^bits. */
  boolean spans(int row, double bits, ProgressListener listener) {
    return lift(matrix.digits(row), new long[steps(bits)], new int[0], listener);
  }

  /** The number y·c modulo prime^steps, for a non-singular A; it is not reduced. */
  BigInteger solve(double[] b, int[] c, int steps, ProgressListener listener) {
    long[] digits = new long[steps];
    if (!lift(new double[][] {b}, digits, c, listener)) {
      throw new IllegalStateException("lifting modulo " + prime() + " left a remainder");
    }
    return PrimePowers.evaluate(digits, prime());
  }

  /** Finds each digit of y and its product with c, as long as the residual stays divisible. */
  private boolean lift(double[][] b, long[] products, int[] c, ProgressListener listener) {
    double[][] residual = Rows.allocate(matrix.depth(), width);
    for (int l = 0; l < Math.min(b.length, residual.length); l++) {
      System.arraycopy(b[l], 0, residual[l], 0, width);
    }
    double[][] work = Rows.allocate(1, length);
    double[] row = work[0];
    for (int step = 0; step < products.length; step++) {
      Execution.checkInterrupted();
      Arrays.fill(row, 0);
      for (int l = residual.length - 1; l >= 0; l--) {
        field.combine(matrix.base(), row, 1, residual[l], 0, width);
      }
      basis.reduce(work, 0, 1);
      products[step] = dot(row, c);
      matrix.addProduct(residual, row, width);
      Arrays.fill(row, 0);
      for (int l = residual.length - 1; l >= 0; l--) {
        divide(residual[l], row);
      }
      if (Rows.end(row, width) > 0) {
        return false;
      }
      listener.progress("lifting", step + 1, products.length);
    }
    return true;
  }

  private long dot(double[] row, int[] c) {
    long sum = 0;
    for (int i = 0; i < c.length; i++) {
      sum += (long) row[width + i] * c[i];
    }
    return sum;
  }

  /** One digit of the long division of each entry by the prime. */
  private void divide(double[] digits, double[] remainders) {
    double base = matrix.base();
    double p = (double) prime();
    for (int j = 0; j < width; j++) {
      double value = remainders[j] * base + digits[j];
      double quotient = field.quotient(value);
      digits[j] = quotient;
      remainders[j] = value - quotient * p;
    }
  }
}
