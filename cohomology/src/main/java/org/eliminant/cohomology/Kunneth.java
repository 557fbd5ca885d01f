package org.eliminant.cohomology;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.eliminant.api.CohomologyCalculator;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.InvalidInputException;

/** Künneth's formula: the cohomology of a product is the tensor product of its factors'. */
public final class Kunneth implements CohomologyCalculator {
  private final int[] dimensions;
  private final List<Bott> factors = new ArrayList<>();

  private Kunneth(int[] dimensions) {
    this.dimensions = dimensions;
    for (int l : dimensions) {
      factors.add(Bott.of(l));
    }
  }

  /** The calculator for P^l1 × … × P^lr. */
  public static Kunneth of(int... dimensions) {
    return new Kunneth(dimensions.clone());
  }

  /** The calculators of the factors. */
  public List<CohomologyCalculator> factors() {
    return List.copyOf(factors);
  }

  @Override
  public int[] dimensions() {
    return dimensions.clone();
  }

  @Override
  public OptionalInt nonzeroDegree(DegreeVector twist) {
    requireEntries(twist, dimensions.length);
    int q = 0;
    for (int k = 0; k < dimensions.length; k++) {
      OptionalInt factor = factors.get(k).nonzeroDegree(DegreeVector.of(twist.get(k)));
      if (factor.isEmpty()) {
        return factor;
      }
      q += factor.getAsInt();
    }
    return OptionalInt.of(q);
  }

  @Override
  public BigInteger dimension(int q, DegreeVector twist) {
    if (!nonzeroDegree(twist).equals(OptionalInt.of(q))) {
      return BigInteger.ZERO;
    }
    BigInteger product = BigInteger.ONE;
    for (int k = 0; k < dimensions.length; k++) {
      DegreeVector a = DegreeVector.of(twist.get(k));
      product = product.multiply(factors.get(k).dimension(a.get(0) < 0 ? dimensions[k] : 0, a));
    }
    return product;
  }

  /** The products of the factors' bases, the last group varying fastest. */
  @Override
  public List<int[]> basis(DegreeVector twist) {
    if (nonzeroDegree(twist).isEmpty()) {
      return List.of();
    }
    List<int[]> basis = List.of(new int[0]);
    for (int k = 0; k < dimensions.length; k++) {
      List<int[]> factor = factors.get(k).basis(DegreeVector.of(twist.get(k)));
      List<int[]> longer = new ArrayList<>();
      for (int[] head : basis) {
        for (int[] tail : factor) {
          int[] monomial = Arrays.copyOf(head, head.length + tail.length);
          System.arraycopy(tail, 0, monomial, head.length, tail.length);
          longer.add(monomial);
        }
      }
      basis = longer;
    }
    return basis;
  }

  static void requireEntries(DegreeVector twist, int groups) {
    if (twist.size() != groups) {
      throw new InvalidInputException(
          "the vector " + twist + " needs one entry for each of the " + groups + " group(s)");
    }
  }
}
