package org.eliminant.solve.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eliminant.api.Execution;

/**
 * The monomials that no leading monomial divides.
 *
 * @param standard these monomials, by ascending degree
 * @param border their products with an unknown that are not among them
 */
record Staircase(List<Exponents> standard, SortedSet<Exponents> border) {
  /** The staircase under leading monomials other than 1, or empty if it is infinite. */
  static Optional<Staircase> of(Collection<Exponents> leads, int unknowns, Execution execution) {
    if (!IntStream.range(0, unknowns)
        .allMatch(j -> leads.stream().anyMatch(lead -> lead.get(j) == lead.degree()))) {
      return Optional.empty();
    }
    List<Exponents> standard = new ArrayList<>(List.of(new Exponents(new int[unknowns + 1])));
    Set<Exponents> seen = new HashSet<>();
    SortedSet<Exponents> border = new TreeSet<>();
    for (int at = 0; at < standard.size(); at++) {
      Execution.checkInterrupted();
      Quotient.requireRoom(standard.size(), unknowns, execution);
      Quotient.requireTime(standard.size(), execution);
      for (int j = 0; j < unknowns; j++) {
        Exponents next = standard.get(at).times(j, 1);
        if (seen.add(next)) {
          (leads.stream().anyMatch(lead -> lead.divides(next)) ? border : standard).add(next);
        }
      }
    }
    return Optional.of(new Staircase(standard, border));
  }
}
