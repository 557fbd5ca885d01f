package org.eliminant.complexes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Monomial;
import org.eliminant.cohomology.internal.Monomials;

/**
 * The factors that one step of the walk contributes.
 *
 * <p>A variable whose exponent is still negative is written y, one that has crossed to non-negative
 * exponents x. For the variable that crosses in this step, x^e becomes (x^e − y^e)/(x − y).
 */
final class DividedDifferences {
  /** The part of a divided difference that has one degree in the y's and one in the x's. */
  static final class Factor {
    final int[] yDegree;
    final int[] xDegree;
    final List<Layer> layers = new ArrayList<>();
    private final Map<Monomial, Layer.Builder> pending = new LinkedHashMap<>();

    private Factor(int[] yDegree, int[] xDegree) {
      this.yDegree = yDegree;
      this.xDegree = xDegree;
    }
  }

  /** Each way to split a term's exponents in one group is five numbers in a row: these. */
  private static final int Y_DEGREE = 0;

  private static final int Y_RANK = 1;
  private static final int Y_COUNT = 2;
  private static final int X_RANK = 3;
  private static final int X_COUNT = 4;
  private static final int FIELDS = 5;

  private final IntegerForms forms;
  private final Map<Key, List<Factor>> known = new HashMap<>();
  private final Map<Key, int[]> splits = new HashMap<>();

  DividedDifferences(IntegerForms forms) {
    this.forms = forms;
  }

  /**
   * The factors for form i. The last {@code before[k]} variables of group k have crossed earlier,
   * and {@code after[k]} is the same number or one more.
   */
  List<Factor> of(int i, int[] before, int[] after) {
    Key key = new Key(new int[] {i}, before, after);
    List<Factor> factors = known.get(key);
    if (factors == null) {
      Expansion expansion = new Expansion(forms.type().degrees().get(i), before, after);
      for (Term term : forms.forms().get(i)) {
        int[][] choices = new int[before.length][];
        for (int k = 0; k < choices.length; k++) {
          choices[k] = splits(term.exponents()[k], before[k], after[k]);
        }
        expansion.add(term, choices, 0, 0, 0, 0);
      }
      factors = expansion.finish();
      known.put(key, factors);
    }
    return factors;
  }

  private int[] splits(int[] e, int before, int after) {
    Key key = new Key(e, new int[] {before, after});
    int[] all = splits.get(key);
    if (all == null) {
      int firstX = e.length - after;
      all = new int[FIELDS * (after > before ? e[firstX] : 1)];
      int[] y = Arrays.copyOf(Arrays.copyOf(e, firstX), e.length);
      int[] x = Arrays.copyOfRange(e, firstX, e.length);
      for (int a = 0, at = 0; at < all.length; a++, at += FIELDS) {
        if (after > before) {
          y[firstX] = a;
          x[0] = e[firstX] - 1 - a;
        }
        all[at + Y_DEGREE] = sum(y);
        all[at + Y_RANK] = Monomials.rank(y);
        all[at + Y_COUNT] = Monomials.count(y.length, sum(y));
        all[at + X_RANK] = Monomials.rank(x);
        all[at + X_COUNT] = Monomials.count(x.length, sum(x));
      }
      splits.put(key, all);
    }
    return all;
  }

  private static int sum(int[] exponents) {
    int sum = 0;
    for (int exponent : exponents) {
      sum += exponent;
    }
    return sum;
  }

  /** The terms of one divided difference, sorted by their degree in the y's. */
  private static final class Expansion {
    private final int[] total;
    private final int[] yDegree;
    private final Map<Long, Factor> factors = new LinkedHashMap<>();

    Expansion(DegreeVector degree, int[] before, int[] after) {
      total = degree.toArray();
      yDegree = new int[total.length];
      for (int k = 0; k < total.length; k++) {
        total[k] -= after[k] - before[k];
      }
    }

    void add(Term term, int[][] choices, int k, long code, int y, int x) {
      int[] splits = choices[k];
      for (int at = 0; at < splits.length; at += FIELDS) {
        yDegree[k] = splits[at + Y_DEGREE];
        long longerCode = Math.multiplyExact(code, total[k] + 1L) + yDegree[k];
        int longerY = y * splits[at + Y_COUNT] + splits[at + Y_RANK];
        int longerX = x * splits[at + X_COUNT] + splits[at + X_RANK];
        if (k + 1 < choices.length) {
          add(term, choices, k + 1, longerCode, longerY, longerX);
        } else {
          builder(longerCode, term.parameters()).add(longerY, longerX, term.coefficient());
        }
      }
    }

    private Layer.Builder builder(long code, Monomial parameters) {
      Factor factor = factors.get(code);
      if (factor == null) {
        int[] xDegree = total.clone();
        for (int k = 0; k < total.length; k++) {
          xDegree[k] -= yDegree[k];
        }
        factor = new Factor(yDegree.clone(), xDegree);
        factors.put(code, factor);
      }
      Layer.Builder builder = factor.pending.get(parameters);
      if (builder == null) {
        builder = new Layer.Builder(parameters);
        factor.pending.put(parameters, builder);
      }
      return builder;
    }

    List<Factor> finish() {
      for (Factor factor : factors.values()) {
        for (Layer.Builder builder : factor.pending.values()) {
          factor.layers.add(builder.build());
        }
        factor.pending.clear();
      }
      return new ArrayList<>(factors.values());
    }
  }
}
