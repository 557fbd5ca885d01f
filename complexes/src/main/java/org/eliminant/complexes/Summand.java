package org.eliminant.complexes;

import java.math.BigInteger;
import org.eliminant.api.DegreeVector;

/**
 * Equal direct summands of a term: H^q(O(twist)), once for each subset of p polynomials whose
 * degrees add up to m − twist. They lie in K_(p−q).
 *
 * @param p the size of the subsets
 * @param q the cohomological degree
 * @param twist the line bundle
 * @param copies the number of subsets
 * @param dimension the dimension of one copy
 */
public record Summand(int p, int q, DegreeVector twist, BigInteger copies, BigInteger dimension) {
  /** The dimension of all copies together. */
  public BigInteger rank() {
    return copies.multiply(dimension);
  }

  /** The summand as the papers write it: {@code H^2(0,-6)^20}. */
  @Override
  public String toString() {
    return "H^" + q + twist + (copies.equals(BigInteger.ONE) ? "" : "^" + copies);
  }
}
