package org.eliminant.complexes.internal;

import org.eliminant.api.Monomial;

/**
 * The coefficient of one monomial in the parameters within a partial Bezoutian: a sparse matrix
 * whose entry number t lies at the y-monomial y[t] and the x-monomial x[t].
 */
record Layer(Monomial parameters, int[] y, int[] x, Integers values) {
  /** The polynomial 1. */
  static Layer one() {
    Integers one = new Integers(1);
    one.add(1);
    return new Layer(Monomial.ONE, new int[1], new int[1], one);
  }

  int size() {
    return values.size();
  }
}
