package org.eliminant.solve.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eliminant.api.Execution;
import org.eliminant.api.Polynomial;
import org.eliminant.internal.PrimeField;

/**
 * The quotient algebra of any system, also where the u-resultant vanishes or does not exist.
 *
 * <p>The Macaulay matrices of the homogenised equations are reduced degree by degree until no new
 * leading monomial can appear. Their rows are then a Gröbner basis (Lazard, "Gröbner bases,
 * Gaussian elimination and resolution of systems of algebraic equations"); the rows are chosen as
 * in Faugère's F4. Setting the homogenising variable to 1 discards all that lies at infinity.
 */
final class MacaulayRoute implements Route {
  private final Equations equations;
  private final RandomPrimes random;
  private final Execution execution;
  private final int unknowns;
  private final AtomicInteger highestDegree = new AtomicInteger();

  MacaulayRoute(Equations equations, RandomPrimes random, Execution execution) {
    this.random = random;
    this.equations = equations;
    this.execution = execution;
    this.unknowns = equations.variables().size();
  }

  @Override
  public Optional<Quotient> quotient(ModularMatrices matrices) {
    PrimeField field = matrices.field();
    Deque<Polynomial> waiting = new ArrayDeque<>();
    equations.polynomials().stream()
        .sorted(Comparator.comparing(f -> f.degree()))
        .forEach(waiting::add);
    List<SparseForm> basis = new ArrayList<>();
    CriticalPairs pairs = new CriticalPairs();
    while (!waiting.isEmpty() || pairs.lowestDegree() < Integer.MAX_VALUE) {
      int degree =
          Math.min(
              pairs.lowestDegree(),
              waiting.isEmpty() ? Integer.MAX_VALUE : waiting.getFirst().degree());
      highestDegree.accumulateAndGet(degree, Math::max);
      MacaulayMatrix matrix = new MacaulayMatrix(field, basis, execution);
      Set<Map.Entry<Integer, Exponents>> multiples = new LinkedHashSet<>();
      for (CriticalPairs.Pair pair : pairs.take(degree)) {
        multiples.add(Map.entry(pair.first(), pair.lcm()));
        multiples.add(Map.entry(pair.second(), pair.lcm()));
      }
      multiples.forEach(m -> matrix.addMultiple(basis.get(m.getKey()), m.getValue()));
      while (!waiting.isEmpty() && waiting.getFirst().degree() == degree) {
        matrix.addEquation(homogenise(waiting.removeFirst(), field));
      }
      for (SparseForm form : matrix.newForms(random)) {
        if (form.lead().get(unknowns) == degree) {
          return Optional.of(Quotient.trivial(0));
        }
        basis.add(form);
        pairs.add(form.lead());
      }
    }
    return Optional.of(new NormalForms(basis, unknowns, field).quotient(execution));
  }

  /** One minor for each degree up to t, of at most C(n + t, n) rows. */
  @Override
  public double minorSizes() {
    int degree = highestDegree.get();
    return (degree + 1) * Exponents.count(unknowns, degree);
  }

  private SparseForm homogenise(Polynomial f, PrimeField field) {
    SortedMap<Exponents, Long> terms = new TreeMap<>(Comparator.reverseOrder());
    for (int t = 0; t < f.termCount(); t++) {
      int[] powers = Arrays.copyOf(equations.exponents(f.monomial(t)), unknowns + 1);
      powers[unknowns] = f.degree() - f.monomial(t).degree();
      terms.put(new Exponents(powers), field.reduce(f.coefficient(t).numerator()));
    }
    return new SparseForm(
        terms.keySet().toArray(new Exponents[0]),
        terms.values().stream().mapToLong(Long::longValue).toArray());
  }
}
