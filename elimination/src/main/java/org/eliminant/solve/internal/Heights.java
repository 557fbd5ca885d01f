package org.eliminant.solve.internal;

/**
 * Bounds, in bits, on the integers whose prime factors can mislead. docs/solving.md derives them.
 *
 * @param pivots a non-zero integer such that every prime outside it gives the reduction of the true
 *     algebra, plus 2^61 times the chance that a random vector fails
 * @param matrices the entries of the multiplication matrices and their common denominator, and the
 *     minors that choose their basis
 * @param measure the Mahler measure of the primitive Chow form c·Π(u_0 + Σ u_j·ξ_j) of the
 *     solutions ξ
 * @param dimension the number of solutions with multiplicities
 */
record Heights(double pivots, double matrices, double measure, double dimension) {
  /** More than log2 of any count or coefficient of a linear form, with all small terms. */
  static final double SLACK = 128;

  /** The Chow form divides det(u_0·δ + Σ u_j·N_j), where N_j/δ multiplies by the j-th unknown. */
  static Heights ofMatrices(double pivots, double matrices, int dimension) {
    double size = Math.max(1, dimension);
    return new Heights(pivots, matrices, size * (matrices + SLACK), size);
  }

  /** Euclid's algorithm on each equation in turn depends on one subresultant. */
  static Heights univariate(Equations equations) {
    double degree = equations.totalDegree();
    double height = equations.height();
    return new Heights(
        3 * equations.polynomials().size() * degree * (height + degree), 0, height, degree);
  }

  /**
   * Adds Mahler's bound on the discriminants that keep apart the solutions, the values of the form,
   * and the values of each unknown and its negative, and the length of one true coefficient.
   */
  double ofRepresentation(int unknowns) {
    return pivots + (8.0 * unknowns + 10) * dimension * (measure + SLACK * dimension);
  }

  /** Adds the length of one true entry for a polynomial of this degree and height. */
  double ofMultiplication(int degree, double height) {
    return pivots + (degree + 1.0) * (matrices + SLACK) + height;
  }
}
