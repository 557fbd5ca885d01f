package org.eliminant.complexes.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.DegreeVector;

/**
 * The factors that one step of the walk contributes.
 *
 * <p>A variable whose exponent is still negative is written y, one that has crossed to non-negative
 * exponents x. For the variable that crosses in this step, x^e becomes (x^e − y^e)/(x − y).
 */
final class DividedDifferences {
  /** One term: for each group, the exponents of its y's and of its x's. */
  record Piece(int[][] y, int[][] x, Term term) {}

  private final IntegerForms forms;
  private final Map<Key, Map<DegreeVector, List<Piece>>> known = new HashMap<>();

  DividedDifferences(IntegerForms forms) {
    this.forms = forms;
  }

  /**
   * The terms for form i, by their degree in the y's. The last {@code before[k]} variables of group
   * k have crossed earlier, and {@code after[k]} is the same number or one more.
   */
  Map<DegreeVector, List<Piece>> of(int i, int[] before, int[] after) {
    Key key = new Key(new int[] {i}, before, after);
    Map<DegreeVector, List<Piece>> pieces = known.get(key);
    if (pieces == null) {
      pieces = new LinkedHashMap<>();
      int r = before.length;
      for (Term term : forms.forms().get(i)) {
        split(new Piece(new int[r][], new int[r][], term), new int[r], 0, before, after, pieces);
      }
      known.put(key, pieces);
    }
    return pieces;
  }

  private static void split(
      Piece partial,
      int[] yDegree,
      int k,
      int[] before,
      int[] after,
      Map<DegreeVector, List<Piece>> pieces) {
    if (k == before.length) {
      DegreeVector degree = DegreeVector.of(yDegree);
      List<Piece> bucket = pieces.getOrDefault(degree, new ArrayList<>());
      bucket.add(new Piece(partial.y.clone(), partial.x.clone(), partial.term));
      pieces.put(degree, bucket);
      return;
    }
    int[] e = partial.term.exponents()[k];
    int firstX = e.length - after[k];
    boolean crossing = after[k] > before[k];
    for (int a = 0; a < (crossing ? e[firstX] : 1); a++) {
      int[] y = new int[e.length];
      int[] x = e.clone();
      yDegree[k] = a;
      for (int j = 0; j < firstX; j++) {
        y[j] = e[j];
        x[j] = 0;
        yDegree[k] += e[j];
      }
      if (crossing) {
        y[firstX] = a;
        x[firstX] = e[firstX] - 1 - a;
      }
      partial.y[k] = y;
      partial.x[k] = x;
      split(partial, yDegree, k + 1, before, after, pieces);
    }
  }
}
