package org.eliminant.solve.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eliminant.api.Execution;
import org.eliminant.api.Limit;
import org.eliminant.api.LimitExceededException;

/** Chooses the route to the quotient algebra of a system. */
record Routes(Equations equations, RandomPrimes random, Execution execution) {
  /** The route for the given grouping, or else the best. One prime serves for the trials. */
  Route choose(Optional<List<List<String>>> grouping, ModularMatrices trial) {
    double limit = (double) execution.limits().get(Limit.MATRIX_SIZE);
    if (equations.polynomials().size() != equations.variables().size()) {
      return (equations.totalDegree() > limit ? tryOverQ() : Optional.<Route>empty())
          .orElseGet(() -> macaulay(trial));
    }
    List<List<String>> groups = grouping.orElseGet(() -> Grouping.best(equations));
    BigInteger roots = Grouping.bezoutNumber(equations, groups);
    String names = groups.stream().map(g -> String.join(",", g)).collect(Collectors.joining("/"));
    execution.listener().detail("grouping " + names + ", Bézout number " + roots);
    if (roots.doubleValue() > limit || !Quotient.hasTime(roots.doubleValue(), execution)) {
      Optional<Route> sparse = tryOverQ();
      if (sparse.isPresent()) {
        return sparse.get();
      }
      execution.limits().require(Limit.MATRIX_SIZE, roots.doubleValue(), "the Bézout number");
    } else if (roots.signum() > 0) {
      Optional<Route> schur =
          withinLimits(
              () -> SchurRoute.of(equations, groups, roots.intValueExact(), trial, execution));
      if (schur.isPresent()) {
        return schur.get();
      }
    }
    return macaulay(trial);
  }

  /** The Macaulay route, unless its minors could be so long that every prime divides them. */
  private Route macaulay(ModularMatrices trial) {
    execution.listener().detail("reducing Macaulay matrices degree by degree");
    Route route = new MacaulayRoute(equations, random, execution);
    boolean certain =
        route.quotient(trial).isPresent()
            && RandomPrimes.fewSuffice(
                route.heights().ofRepresentation(equations.variables().size()));
    return certain ? route : overQ();
  }

  private Route overQ() {
    execution.listener().detail("looking for a Gröbner basis over Q");
    return new RationalRoute(equations, execution);
  }

  private Optional<Route> tryOverQ() {
    return withinLimits(() -> Optional.of(overQ()));
  }

  private Optional<Route> withinLimits(Supplier<Optional<Route>> attempt) {
    try {
      return attempt.get();
    } catch (LimitExceededException e) {
      execution.listener().detail("given up, as " + e.getMessage());
      return Optional.empty();
    }
  }
}
