package org.eliminant.compare;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.WeymanTerms;

/** Ranks degree vectors by size alone, so that they can judge the planner's cost model. */
final class SmallestComplexes {
  private SmallestComplexes() {}

  private record Sized(DegreeVector m, BigInteger size) {}

  /** The best of the box −l_k ≤ m_k < Σ_i d_ik; outside it the terms only grow. */
  static List<DegreeVector> of(SystemType type, int count, Limits limits) {
    DegreeVector sum = type.degreeSum();
    double box = 1;
    for (int k = 0; k < sum.size(); k++) {
      box *= (double) sum.get(k) + type.dimension(k);
    }
    limits.require(Limit.SEARCH, box, "the number of degree vectors to search");
    WeymanTerms terms = WeymanTerms.of(type, sum, limits);
    TreeSet<Sized> best =
        new TreeSet<>(
            Comparator.comparing(Sized::size).thenComparing(Sized::m, Comparator.reverseOrder()));
    for (long index = 0; index < box; index++) {
      Execution.checkInterrupted();
      int[] entries = new int[sum.size()];
      long rest = index;
      for (int k = 0; k < entries.length; k++) {
        long side = (long) sum.get(k) + type.dimension(k);
        entries[k] = (int) (rest % side - type.dimension(k));
        rest /= side;
      }
      DegreeVector m = DegreeVector.of(entries);
      best.add(new Sized(m, totalRank(terms.at(m))));
      if (best.size() > count) {
        best.pollLast();
      }
    }
    return best.stream().map(Sized::m).toList();
  }

  private static BigInteger totalRank(WeymanTerms terms) {
    return IntStream.rangeClosed(terms.lowestDegree(), terms.highestDegree())
        .mapToObj(terms::rank)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
