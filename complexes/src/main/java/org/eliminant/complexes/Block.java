package org.eliminant.complexes;

import java.util.List;
import org.eliminant.api.DegreeVector;

/**
 * The basis elements of a term that belong to one subset I: a basis of H^q(O(twist)).
 *
 * @param subset the polynomials in I, counted from 0, in ascending order
 * @param q the cohomological degree
 * @param twist m − Σ_{i∈I} d_i
 * @param offset the position of the first basis element in its term
 * @param size the number of basis elements
 */
public record Block(List<Integer> subset, int q, DegreeVector twist, int offset, int size) {
  /** Copies the subset. */
  public Block {
    subset = List.copyOf(subset);
  }
}
