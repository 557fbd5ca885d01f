package org.eliminant.complexes.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eliminant.cohomology.internal.Monomials;

/** Multiplication by a monomial, as a map between positions in monomial bases. Thread-safe. */
final class Shifts {
  private final Map<Key, int[]> known = new ConcurrentHashMap<>();

  /**
   * Where each monomial of a multidegree goes when it is multiplied by {@code factor}. In group k
   * it involves the last {@code before[k]} variables, and the product the last {@code after[k]}.
   */
  int[] table(int[] degrees, int[] before, int[] after, int[][] factor) {
    int[] table = {0};
    for (int k = 0; k < degrees.length; k++) {
      int[] shift = shift(degrees[k], before[k], after[k], factor[k]);
      int size = shift.length - 1;
      int[] longer = new int[table.length * size];
      for (int a = 0; a < table.length; a++) {
        for (int b = 0; b < size; b++) {
          longer[a * size + b] = table[a] * shift[size] + shift[b];
        }
      }
      table = longer;
    }
    return table;
  }

  /** The table of one group, followed by the size of the target basis. */
  private int[] shift(int degree, int before, int after, int[] factor) {
    Key key = new Key(new int[] {degree, before, after}, factor);
    int[] shift = known.get(key);
    if (shift == null) {
      List<int[]> monomials = Monomials.list(before, degree);
      shift = new int[monomials.size() + 1];
      for (int at = 0; at < monomials.size(); at++) {
        int[] product = factor.clone();
        for (int j = 0; j < before; j++) {
          product[factor.length - before + j] += monomials.get(at)[j];
        }
        shift[at] = Monomials.rank(product, factor.length - after);
      }
      int total = degree;
      for (int exponent : factor) {
        total += exponent;
      }
      shift[monomials.size()] = Monomials.count(after, total);
      known.put(key, shift);
    }
    return shift;
  }
}
