package org.eliminant.backend.java;

import java.math.BigInteger;
import java.util.Arrays;
import org.eliminant.api.Echelon;

/** The end of an elimination that takes rows in order, each with its first non-zero as pivot. */
final class Pivots {
  private Pivots() {}

  /** The result, from the pivot columns in the order found and the product of the pivots. */
  static Echelon echelon(int[] columns, int rank, int rows, BigInteger product, BigInteger prime) {
    int[] sorted = Arrays.copyOf(columns, rank);
    boolean odd = false;
    for (int i = 1; i < rank; i++) {
      int column = sorted[i];
      int at = i;
      for (; at > 0 && sorted[at - 1] > column; at--) {
        sorted[at] = sorted[at - 1];
        odd = !odd;
      }
      sorted[at] = column;
    }
    if (rank < rows) {
      return new Echelon(sorted, BigInteger.ZERO);
    }
    return new Echelon(sorted, odd ? prime.subtract(product) : product);
  }
}
