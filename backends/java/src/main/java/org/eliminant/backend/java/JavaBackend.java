package org.eliminant.backend.java;

import java.math.BigInteger;
import java.util.Arrays;
import org.eliminant.api.Echelon;
import org.eliminant.api.Execution;
import org.eliminant.api.ModularMatrix;
import org.eliminant.internal.PrimeField;
import org.eliminant.matrices.AbstractMatrixBackend;

/** Exact linear algebra in pure Java. */
public final class JavaBackend extends AbstractMatrixBackend {
  /** Creates the backend. */
  public JavaBackend() {}

  @Override
  public String name() {
    return "java";
  }

  @Override
  public String description() {
    return "pure Java";
  }

  @Override
  public Echelon echelon(ModularMatrix matrix) {
    PrimeField field = new PrimeField(matrix.prime());
    int width = matrix.columns();
    long[][] a = new long[matrix.rows()][width];
    for (int i = 0; i < a.length; i++) {
      matrix.copyRow(i, a[i]);
    }
    int[] pivots = new int[a.length];
    int rank = 0;
    long minor = 1;
    for (int c = 0; c < width && rank < a.length; c++) {
      Execution.checkInterrupted();
      int found = rank;
      while (found < a.length && a[found][c] == 0) {
        found++;
      }
      if (found == a.length) {
        continue;
      }
      long[] pivot = a[found];
      a[found] = a[rank];
      a[rank] = pivot;
      minor = field.multiply(found == rank ? minor : field.negate(minor), pivot[c]);
      long inverse = field.negate(field.inverse(pivot[c]));
      pivots[rank++] = c;
      for (int i = rank; i < a.length; i++) {
        if (a[i][c] != 0) {
          field.addMultiple(a[i], c, pivot, c, width - c, field.multiply(a[i][c], inverse));
        }
      }
    }
    return new Echelon(
        Arrays.copyOf(pivots, rank), BigInteger.valueOf(rank == a.length ? minor : 0));
  }
}
