package org.eliminant.api;

import java.math.BigInteger;

/** What Gaussian elimination modulo a prime finds: the pivot columns and their minor. */
public final class Echelon {
  private final int[] pivots;
  private final BigInteger minor;

  /** Creates the result from what {@link #pivotColumns} and {@link #minor} return. */
  public Echelon(int[] pivotColumns, BigInteger minor) {
    this.pivots = pivotColumns.clone();
    this.minor = minor;
  }

  /** The rank. */
  public int rank() {
    return pivots.length;
  }

  /** The columns that are independent of those to their left, in ascending order. */
  public int[] pivotColumns() {
    return pivots.clone();
  }

  /**
   * The determinant of all rows in the pivot columns, in 0 … prime − 1. It is 0 if the rows are
   * dependent, and 1 if there are none.
   */
  public BigInteger minor() {
    return minor;
  }
}
