package org.eliminant.matrices;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;

/** See {@link Complexes#cone}. */
final class MappingCone extends ChainComplex {
  private final ChainComplex source;
  private final ChainComplex target;
  private final Optional<BigInteger> modulus;
  private final Map<Integer, Matrix> components = new HashMap<>();

  MappingCone(ChainComplex source, ChainComplex target, IntFunction<Matrix> map) {
    this.source = source;
    this.target = target;
    this.modulus = DerivedComplex.common(source.modulus(), target.modulus());
    for (int d = source.lowestDegree(); d <= source.highestDegree(); d++) {
      if (source.rank(d) > 0 && target.rank(d) > 0) {
        Matrix f = map.apply(d);
        if (f.rows() != source.rank(d) || f.columns() != target.rank(d)) {
          throw new InvalidInputException(
              "the chain map in degree "
                  + d
                  + " is "
                  + f.rows()
                  + " x "
                  + f.columns()
                  + ", but its terms have ranks "
                  + source.rank(d)
                  + " and "
                  + target.rank(d));
        }
        components.put(d, f);
      }
      requireCommutes(d);
    }
  }

  private Matrix component(int degree) {
    return components.getOrDefault(degree, Matrix.zero(source.rank(degree), target.rank(degree)));
  }

  private void requireCommutes(int degree) {
    Matrix first = source.differential(degree).multiply(component(degree - 1));
    Matrix second = component(degree).multiply(target.differential(degree));
    for (int i = 0; i < first.rows(); i++) {
      for (int j = 0; j < first.columns(); j++) {
        Polynomial difference = first.get(i, j).subtract(second.get(i, j));
        if (!modulus.map(difference::mod).orElse(difference).isZero()) {
          throw new InvalidInputException(
              "the chain map does not commute with the maps from degree " + degree);
        }
      }
    }
  }

  @Override
  public int highestDegree() {
    return Math.max(source.highestDegree() + 1, target.highestDegree());
  }

  @Override
  public int lowestDegree() {
    return Math.min(source.lowestDegree() + 1, target.lowestDegree());
  }

  @Override
  protected int termRank(int degree) {
    return source.rank(degree - 1) + target.rank(degree);
  }

  @Override
  protected Matrix map(int degree) {
    Matrix a = source.differential(degree - 1);
    Matrix f = component(degree - 1);
    Matrix b = target.differential(degree);
    return Matrix.view(
        a.rows() + b.rows(),
        a.columns() + b.columns(),
        (i, j) -> {
          if (j < a.columns()) {
            return i < a.rows() ? a.get(i, j).negate() : Polynomial.ZERO;
          }
          return i < a.rows() ? f.get(i, j - a.columns()) : b.get(i - a.rows(), j - a.columns());
        });
  }

  @Override
  public List<String> labels(int degree) {
    return Stream.concat(
            source.labels(degree - 1).stream().map(label -> "(" + label + ", 0)"),
            target.labels(degree).stream().map(label -> "(0, " + label + ")"))
        .toList();
  }

  @Override
  public Optional<BigInteger> modulus() {
    return modulus;
  }
}
