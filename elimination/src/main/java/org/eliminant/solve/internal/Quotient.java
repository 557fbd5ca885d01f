package org.eliminant.solve.internal;

import java.util.List;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;

/**
 * The algebra F_p[x]/(equations), as the commuting matrices of multiplication by the unknowns.
 *
 * @param basis identifies the basis; primes that agree in it give images of the same matrices
 * @param matrices one for each unknown, with one row a source basis element
 */
record Quotient(Basis basis, List<long[][]> matrices) {
  /**
   * The choices that led to a basis.
   *
   * @param dimension the number of solutions with multiplicities, or −1 for infinitely many
   */
  record Basis(int dimension, List<Integer> choices) {
    /** Refuses an algebra of infinite dimension. */
    void requireFinite() {
      if (dimension < 0) {
        throw new InvalidInputException(
            "the system has infinitely many solutions: they include a curve or more; add an"
                + " equation or fix an unknown");
      }
    }
  }

  /** An algebra that has no matrices: of dimension 0, or −1 if it is infinite. */
  static Quotient trivial(int dimension) {
    return new Quotient(new Basis(dimension, List.of()), List.of());
  }

  /** Refuses an algebra whose matrices would not fit. */
  static void requireRoom(double dimension, int unknowns, Execution execution) {
    Limits limits = execution.limits();
    limits.require(Limit.MATRIX_SIZE, dimension, "the size of the multiplication matrices");
    limits.require(
        Limit.MEMORY,
        Long.BYTES * dimension * dimension * (3 * unknowns + 5) * execution.threads(),
        "the memory for the multiplication matrices");
  }

  int dimension() {
    return basis.dimension();
  }
}
