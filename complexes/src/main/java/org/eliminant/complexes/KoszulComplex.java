package org.eliminant.complexes;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.Matrix;
import org.eliminant.api.PolynomialSystem;

/**
 * The graded piece in multidegree m of the Koszul complex of the forms: K_p is the sum, over
 * subsets I of p forms, of the polynomials of degree m − Σ_{i∈I} d_i.
 *
 * <p>It is the H^0 part of the {@link WeymanComplex}, and all of it once m is large enough; its
 * determinant is then the resultant up to sign.
 */
public final class KoszulComplex extends ChainComplex {
  private final WeymanComplex whole;

  private KoszulComplex(WeymanComplex whole) {
    this.whole = whole;
  }

  /** The piece in multidegree m. */
  public static KoszulComplex of(PolynomialSystem system, DegreeVector m) {
    return of(system, m, Execution.defaults());
  }

  /** The piece in multidegree m, with the given threads and limits. */
  public static KoszulComplex of(PolynomialSystem system, DegreeVector m, Execution execution) {
    return new KoszulComplex(WeymanComplex.of(system, m, execution));
  }

  @Override
  public int highestDegree() {
    int degree = Math.max(whole.highestDegree(), 0);
    while (degree > 0 && termRank(degree) == 0) {
      degree--;
    }
    return degree;
  }

  @Override
  public int lowestDegree() {
    return 0;
  }

  @Override
  public Optional<BigInteger> modulus() {
    return whole.modulus();
  }

  @Override
  protected int termRank(int degree) {
    int rank = 0;
    for (Summand summand : whole.terms().summands(degree)) {
      rank += summand.q() == 0 ? summand.rank().intValueExact() : 0;
    }
    return rank;
  }

  @Override
  protected Matrix map(int degree) {
    // H^0 comes first in each term, and maps into H^0.
    return Matrix.view(rank(degree), rank(degree - 1), whole.differential(degree)::get);
  }

  @Override
  public List<String> labels(int degree) {
    return whole.labels(degree).subList(0, rank(degree));
  }
}
