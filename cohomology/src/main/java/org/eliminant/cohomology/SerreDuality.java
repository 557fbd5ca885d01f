package org.eliminant.cohomology;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eliminant.api.CohomologyCalculator;
import org.eliminant.api.DegreeVector;

/**
 * Cohomology read from the other side of Serre duality: H^q(O(a)) is dual to H^(n−q)(O(−l−1−a)),
 * and the exponent e pairs with −1 − e.
 */
public final class SerreDuality implements CohomologyCalculator {
  private final CohomologyCalculator other;

  private SerreDuality(CohomologyCalculator other) {
    this.other = other;
  }

  /** The calculator that puts the dual question to the given one. */
  public static SerreDuality of(CohomologyCalculator calculator) {
    return new SerreDuality(calculator);
  }

  /** The twist −l − 1 − a. */
  public DegreeVector dualTwist(DegreeVector twist) {
    int[] canonical = dimensions();
    Kunneth.requireEntries(twist, canonical.length);
    for (int k = 0; k < canonical.length; k++) {
      canonical[k] = -1 - canonical[k];
    }
    return DegreeVector.of(canonical).subtract(twist);
  }

  /** The degree n − q. */
  public int dualDegree(int q) {
    int n = 0;
    for (int l : dimensions()) {
      n += l;
    }
    return n - q;
  }

  @Override
  public int[] dimensions() {
    return other.dimensions();
  }

  @Override
  public OptionalInt nonzeroDegree(DegreeVector twist) {
    OptionalInt q = other.nonzeroDegree(dualTwist(twist));
    return q.isEmpty() ? q : OptionalInt.of(dualDegree(q.getAsInt()));
  }

  @Override
  public BigInteger dimension(int q, DegreeVector twist) {
    return other.dimension(dualDegree(q), dualTwist(twist));
  }

  @Override
  public List<int[]> basis(DegreeVector twist) {
    List<int[]> basis = new ArrayList<>();
    for (int[] monomial : other.basis(dualTwist(twist))) {
      int[] dual = new int[monomial.length];
      for (int j = 0; j < dual.length; j++) {
        dual[j] = -1 - monomial[j];
      }
      basis.add(dual);
    }
    return basis;
  }
}
