package org.eliminant.solve.internal;

/** A polynomial modulo a prime, with its greatest monomial first. */
record SparseForm(Exponents[] monomials, long[] coefficients) {
  Exponents lead() {
    return monomials[0];
  }
}
