package org.eliminant.internal.resultant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.ModularMatrix;
import org.eliminant.complexes.internal.Differential;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.interpolation.BlackBox;
import org.eliminant.internal.interpolation.Digest;
import org.eliminant.matrices.internal.ComplexDeterminant;

/** The determinant of a complex over Z[parameters]. Minors are chosen anew at each point. */
record ComplexBox(List<Differential> maps, Orientation orientation) implements BlackBox {
  @Override
  public ToLongFunction<long[]> modulo(PrimeField field, MatrixBackend backend) {
    List<Differential.Reduced> reduced = new ArrayList<>();
    for (Differential map : maps) {
      reduced.add(map.mod(field));
    }
    return point -> {
      List<ModularMatrix> matrices = new ArrayList<>(reduced.size());
      for (Differential.Reduced map : reduced) {
        matrices.add(map.at(point));
      }
      return orientation.apply(ComplexDeterminant.modular(matrices, field, backend), field);
    };
  }

  @Override
  public double cost() {
    double cost = 0;
    for (Differential map : maps) {
      double side = Math.min(map.rows(), map.columns());
      double area = (double) map.rows() * map.columns();
      cost +=
          200
              + 100 * side
              + area * (4 + side / 30)
              + map.termCount()
              + 20.0 * map.exponents().length;
    }
    return cost;
  }

  @Override
  public int matrixSize() {
    int size = 1;
    for (Differential map : maps) {
      size = Math.max(size, Math.min(map.rows(), map.columns()));
    }
    return size;
  }

  @Override
  public void describe(Digest digest) {
    digest.add(orientation.inverted() ? 1 : 0, orientation.negated() ? 1 : 0, maps.size());
    maps.forEach(digest::add);
  }
}
