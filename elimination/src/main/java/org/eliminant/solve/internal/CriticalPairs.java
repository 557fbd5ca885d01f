package org.eliminant.solve.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.eliminant.api.Execution;

/**
 * The pairs of forms whose leading terms are still to be cancelled, pruned as in Gebauer and
 * Möller, "On an installation of Buchberger's algorithm".
 */
final class CriticalPairs {
  /** Two forms by their numbers, and the least common multiple of their leading monomials. */
  record Pair(int first, int second, Exponents lcm) {}

  private final List<Exponents> leads = new ArrayList<>();
  private final Queue<Pair> pairs = new PriorityQueue<>(Comparator.comparing(Pair::lcm));

  /** Takes in the leading monomial of the next form. */
  void add(Exponents lead) {
    Execution.checkInterrupted();
    List<Pair> fresh = new ArrayList<>();
    for (int i = 0; i < leads.size(); i++) {
      fresh.add(new Pair(i, leads.size(), leads.get(i).lcm(lead)));
    }
    leads.add(lead);
    pairs.removeIf(
        pair ->
            lead.divides(pair.lcm)
                && !fresh.get(pair.first).lcm.equals(pair.lcm)
                && !fresh.get(pair.second).lcm.equals(pair.lcm));
    fresh.sort(Comparator.comparing(Pair::lcm).thenComparing(pair -> !isCoprime(pair)));
    List<Pair> minimal = new ArrayList<>();
    for (Pair pair : fresh) {
      if (minimal.stream().noneMatch(kept -> kept.lcm.divides(pair.lcm))) {
        minimal.add(pair);
      }
    }
    minimal.removeIf(this::isCoprime);
    pairs.addAll(minimal);
  }

  /** The lowest degree of a pair, or {@link Integer#MAX_VALUE} if none is left. */
  int lowestDegree() {
    return pairs.stream().mapToInt(pair -> pair.lcm.degree()).min().orElse(Integer.MAX_VALUE);
  }

  /** Removes and returns the pairs of one degree. */
  List<Pair> take(int degree) {
    List<Pair> taken = pairs.stream().filter(pair -> pair.lcm.degree() == degree).toList();
    pairs.removeIf(pair -> pair.lcm.degree() == degree);
    return taken;
  }

  /** Removes and returns the pair with the least multiple. */
  Optional<Pair> takeLeast() {
    return Optional.ofNullable(pairs.poll());
  }

  private boolean isCoprime(Pair pair) {
    return pair.lcm.degree() == leads.get(pair.first).degree() + leads.get(pair.second).degree();
  }
}
