package org.eliminant.matrices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;

/** See {@link Complexes#tensor}. */
final class TensorProduct extends ChainComplex {
  private final ChainComplex left;
  private final ChainComplex right;
  private final Optional<BigInteger> modulus;

  /** The product of element a of the left term in this degree and element b of the right. */
  private record Element(int leftDegree, int a, int b) {}

  TensorProduct(ChainComplex left, ChainComplex right) {
    this.left = left;
    this.right = right;
    this.modulus = DerivedComplex.common(left.modulus(), right.modulus());
  }

  @Override
  public int highestDegree() {
    return left.highestDegree() + right.highestDegree();
  }

  @Override
  public int lowestDegree() {
    return left.lowestDegree() + right.lowestDegree();
  }

  @Override
  protected int termRank(int degree) {
    int rank = 0;
    for (int p = left.lowestDegree(); p <= left.highestDegree(); p++) {
      rank = Math.addExact(rank, Math.multiplyExact(left.rank(p), right.rank(degree - p)));
    }
    return rank;
  }

  private List<Element> basis(int degree) {
    List<Element> basis = new ArrayList<>();
    for (int p = left.lowestDegree(); p <= left.highestDegree(); p++) {
      int width = right.rank(degree - p);
      int count = left.rank(p) * width;
      for (int at = 0; at < count; at++) {
        basis.add(new Element(p, at / width, at % width));
      }
    }
    return basis;
  }

  @Override
  protected Matrix map(int degree) {
    List<Element> sources = basis(degree);
    List<Element> targets = basis(degree - 1);
    List<Matrix> onLeft = new ArrayList<>();
    List<Matrix> onRight = new ArrayList<>();
    int lowest = left.lowestDegree();
    for (int p = lowest; p <= left.highestDegree(); p++) {
      onLeft.add(left.differential(p));
      onRight.add(DerivedComplex.signed(right.differential(degree - p), p));
    }
    return Matrix.view(
        sources.size(),
        targets.size(),
        (i, j) -> {
          Element from = sources.get(i);
          Element to = targets.get(j);
          if (to.leftDegree == from.leftDegree - 1 && to.b == from.b) {
            return onLeft.get(from.leftDegree - lowest).get(from.a, to.a);
          }
          return to.leftDegree == from.leftDegree && to.a == from.a
              ? onRight.get(from.leftDegree - lowest).get(from.b, to.b)
              : Polynomial.ZERO;
        });
  }

  @Override
  public List<String> labels(int degree) {
    List<String> labels = new ArrayList<>();
    for (int p = left.lowestDegree(); p <= left.highestDegree(); p++) {
      List<String> seconds = right.labels(degree - p);
      for (String first : left.labels(p)) {
        for (String second : seconds) {
          labels.add(first + "[" + p + "] (x) " + second + "[" + (degree - p) + "]");
        }
      }
    }
    return List.copyOf(labels);
  }

  @Override
  public Optional<BigInteger> modulus() {
    return modulus;
  }
}
