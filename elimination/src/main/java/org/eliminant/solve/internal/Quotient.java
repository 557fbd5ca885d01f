package org.eliminant.solve.internal;

import java.util.List;
import java.util.Optional;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;

/**
 * The algebra F_p[x]/(equations), as the commuting matrices of multiplication by the unknowns.
 *
 * @param basis identifies the basis; primes that agree in it give images of the same matrices
 * @param cores for each unknown, the matrix itself or the middle factor of left·core·right. Rows
 *     stand for source basis elements. The products are formed only where they are needed.
 */
record Quotient(Basis basis, List<long[][]> cores, Optional<Frame> frame) {
  /** The products of residues in dense matrices that weigh as one step of the search limit. */
  private static final int PRODUCTS_PER_STEP = 400;

  /** The outer factors that all the matrices share. */
  record Frame(long[][] left, long[][] right) {}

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
    return trivial(dimension, List.of());
  }

  /** The same, with the choices that showed it. */
  static Quotient trivial(int dimension, List<Integer> choices) {
    return new Quotient(new Basis(dimension, choices), List.of(), Optional.empty());
  }

  /** Refuses an algebra whose matrices would not fit. */
  static void requireRoom(double dimension, int unknowns, Execution execution) {
    Limits limits = execution.limits();
    limits.require(Limit.MATRIX_SIZE, dimension, "the size of the multiplication matrices");
    limits.require(
        Limit.MEMORY,
        Long.BYTES * dimension * dimension * (unknowns + 10) * execution.threads(),
        "the memory for the multiplication matrices");
  }

  /** Whether the cubic work for each prime is within the search limit. */
  static boolean hasTime(double dimension, Execution execution) {
    return steps(dimension) <= execution.limits().get(Limit.SEARCH);
  }

  /** Refuses an algebra of at least this dimension, unless it {@link #hasTime}. */
  static void requireTime(int dimension, Execution execution) {
    if (!hasTime(dimension, execution)) {
      String what = "the number of steps for " + dimension + " or more solutions";
      execution.limits().require(Limit.SEARCH, steps(dimension), what);
    }
  }

  private static double steps(double dimension) {
    return dimension * dimension * dimension / PRODUCTS_PER_STEP;
  }

  int dimension() {
    return basis.dimension();
  }

  /** The matrix of multiplication by the linear form with these coefficients. */
  long[][] matrix(long[] form, ModularMatrices matrices) {
    long[][] sum = new long[cores.get(0).length][ModularMatrices.width(cores.get(0))];
    for (int j = 0; j < form.length; j++) {
      matrices.addMultiple(sum, matrices.field().reduce(form[j]), cores.get(j));
    }
    return frame.map(f -> matrices.multiply(f.left, sum, f.right)).orElse(sum);
  }

  /** Some elements of the algebra, each times an unknown. */
  long[][] times(long[][] elements, int unknown, ModularMatrices matrices) {
    long[][] core = cores.get(unknown);
    return frame
        .map(f -> matrices.multiply(matrices.multiply(elements, f.left), core, f.right))
        .orElseGet(() -> matrices.multiply(elements, core));
  }
}
