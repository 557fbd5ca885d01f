package org.eliminant.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.Summand;
import org.eliminant.complexes.WeymanTerms;

/**
 * The Koszul complexes of a type, degree by degree, as in the tables of Anokhina, Morozov and
 * Shakirov, "Resultant as determinant of Koszul complex".
 */
public final class KoszulTower {
  private KoszulTower() {}

  /**
   * The Koszul complex in one multidegree.
   *
   * @param degree the multidegree of the last term
   * @param ranks the ranks, first term first; the last is that of K_0
   * @param givesResultant whether this is the whole Weyman complex, whose determinant is the
   *     resultant
   */
  public record Level(DegreeVector degree, List<BigInteger> ranks, boolean givesResultant) {
    /** Copies the ranks. */
    public Level {
      ranks = List.copyOf(ranks);
    }

    /** The sum of (−1)^p · rank K_p. */
    public BigInteger eulerCharacteristic() {
      return ranks.stream().reduce(BigInteger.ZERO, (sum, rank) -> rank.subtract(sum));
    }
  }

  /** The levels of all multidegrees from 0 to {@code last}, in ascending order. */
  public static List<Level> upTo(SystemType type, DegreeVector last, Limits limits) {
    WeymanTerms terms = WeymanTerms.of(type, last, limits);
    Box box = new Box(DegreeVector.of(new int[last.size()]), last);
    if (box.volume().signum() == 0) {
      throw new InvalidInputException("the tower begins at 0 and cannot end at " + last);
    }
    double count = box.volume().doubleValue() * (type.dimension() + 2);
    limits.require(Limit.SEARCH, count, "the number of terms in the tower");
    // No rank has more bits than a number of subsets and a number of monomials together.
    double bits =
        type.dimension()
            * (33.0 - Integer.numberOfLeadingZeros(Arrays.stream(last.toArray()).max().orElse(0)));
    limits.require(Limit.MEMORY, count * (200 + bits), "the memory for the tower");
    List<Level> levels = new ArrayList<>();
    box.forEach(m -> levels.add(level(terms.at(m))));
    return Collections.unmodifiableList(levels);
  }

  private static Level level(WeymanTerms terms) {
    List<BigInteger> ranks = new ArrayList<>();
    boolean whole = true;
    for (int degree = terms.highestDegree(); degree >= terms.lowestDegree(); degree--) {
      BigInteger rank = BigInteger.ZERO;
      for (Summand summand : terms.summands(degree)) {
        rank = summand.q() == 0 ? rank.add(summand.rank()) : rank;
        whole &= summand.q() == 0;
      }
      if (rank.signum() > 0) {
        ranks.add(rank);
      }
    }
    return new Level(terms.degreeVector(), ranks, whole);
  }
}
