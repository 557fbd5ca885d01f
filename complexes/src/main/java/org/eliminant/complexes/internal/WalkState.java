package org.eliminant.complexes.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.Execution;
import org.eliminant.api.Monomial;
import org.eliminant.cohomology.internal.Monomials;
import org.jspecify.annotations.Nullable;

/**
 * All paths of the walk that have used the same forms and crossed the same variables, summed into
 * one polynomial in y and x: a partial Bezoutian. Only its part of one degree in y is held.
 */
final class WalkState {
  /** A step into this state: the terms of one divided difference, and its sign. */
  record Step(WalkState from, List<DividedDifferences.Piece> pieces, boolean negate) {}

  final int[] subset;
  final int[] levels;
  final int[] crossed;
  final int[] yDegree;
  final int[] xDegree;
  final List<Step> steps = new ArrayList<>();
  List<Layer> layers = List.of();

  /** Whether a block of the matrix is read from this state, so that its layers must be kept. */
  boolean isFinal;

  WalkState(int[] subset, int[] levels, int[] crossed, int[] yDegree, int[] xDegree) {
    this.subset = subset;
    this.levels = levels;
    this.crossed = crossed;
    this.yDegree = yDegree;
    this.xDegree = xDegree;
  }

  /** Sums the steps, whose sources must have been evaluated. */
  void evaluate(int[] widths, Shifts shifts, @Nullable BigInteger modulus, TermBudget budget) {
    double products = 0;
    for (Step step : steps) {
      products += (double) step.pieces.size() * step.from.layers.size();
    }
    budget.check(products);
    Map<Monomial, LayerSum> sums = new LinkedHashMap<>();
    for (Step step : steps) {
      WalkState from = step.from;
      for (DividedDifferences.Piece piece :
          from.layers.isEmpty() ? List.<DividedDifferences.Piece>of() : step.pieces) {
        int[] yTo = shifts.table(from.yDegree, widths, widths, piece.y());
        int[] xTo = shifts.table(from.xDegree, from.crossed, crossed, piece.x());
        BigInteger c =
            step.negate ? piece.term().coefficient().negate() : piece.term().coefficient();
        for (Layer layer : from.layers) {
          Monomial product = layer.parameters().multiply(piece.term().parameters());
          LayerSum sum = sums.get(product);
          if (sum == null) {
            sum = new LayerSum();
            sums.put(product, sum);
          }
          sum.add(layer, c, yTo, xTo);
        }
      }
    }
    int height = 1;
    int width = 1;
    for (int k = 0; k < widths.length; k++) {
      height *= Monomials.count(widths[k], yDegree[k]);
      width *= Monomials.count(crossed[k], xDegree[k]);
    }
    layers = new ArrayList<>();
    for (Map.Entry<Monomial, LayerSum> entry : sums.entrySet()) {
      Execution.checkInterrupted();
      Layer layer = entry.getValue().evaluate(entry.getKey(), height, width, modulus);
      if (layer.size() > 0) {
        layers.add(layer);
        budget.add(layer.size());
      }
    }
  }

  long termCount() {
    long count = 0;
    for (Layer layer : layers) {
      count += layer.size();
    }
    return count;
  }
}
