package org.eliminant.solve.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A monomial as its exponents, in graded reverse lexicographic order. Immutable. */
final class Exponents implements Comparable<Exponents> {
  private final int[] powers;
  private final int degree;
  private final int hash;

  /** Takes ownership of the array. */
  Exponents(int[] powers) {
    this.powers = powers;
    int sum = 0;
    int mixed = 0;
    for (int power : powers) {
      sum += power;
      mixed = (mixed + power) * 0x9E3779B1;
    }
    this.degree = sum;
    this.hash = mixed;
  }

  /** The number of monomials of at most this degree. */
  static double count(int variables, int degree) {
    double count = 1;
    for (int j = 1; j <= variables; j++) {
      count *= ((double) degree + j) / j;
    }
    return count;
  }

  int degree() {
    return degree;
  }

  int get(int variable) {
    return powers[variable];
  }

  boolean divides(Exponents other) {
    for (int j = 0; j < powers.length; j++) {
      if (powers[j] > other.powers[j]) {
        return false;
      }
    }
    return true;
  }

  Exponents lcm(Exponents other) {
    int[] lcm = new int[powers.length];
    Arrays.setAll(lcm, j -> Math.max(powers[j], other.powers[j]));
    return new Exponents(lcm);
  }

  /** This monomial times {@code to / from}. */
  Exponents move(Exponents from, Exponents to) {
    int[] moved = new int[powers.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = powers[j] + to.powers[j] - from.powers[j];
    }
    return new Exponents(moved);
  }

  /** This monomial with one exponent changed by an amount. */
  Exponents times(int variable, int amount) {
    int[] changed = powers.clone();
    changed[variable] += amount;
    return new Exponents(changed);
  }

  @Override
  public int compareTo(Exponents other) {
    int order = degree - other.degree;
    for (int j = powers.length - 1; j >= 0 && order == 0; j--) {
      order = other.powers[j] - powers[j];
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exponents that && Arrays.equals(powers, that.powers);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
