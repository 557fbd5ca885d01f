package org.eliminant.complexes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eliminant.api.Matrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.cohomology.Kunneth;

/** The differential straight from its definition, one basis element and one path at a time. */
final class PlainWalk {
  private final Forms forms;
  private final List<Polynomial> polynomials;
  private final List<String> names;
  private final int[] dimensions;
  private final Map<String, Polynomial> row = new HashMap<>();

  private PlainWalk(Forms forms) {
    this.forms = forms;
    this.polynomials = forms.polynomials();
    this.names = forms.groups().stream().flatMap(List::stream).toList();
    this.dimensions = forms.type().dimensions();
  }

  static Matrix differential(WeymanComplex complex, int degree) {
    Kunneth cohomology = Kunneth.of(complex.forms().type().dimensions());
    List<String> columns = new ArrayList<>();
    for (Block block : complex.terms().blocks(degree - 1)) {
      cohomology
          .basis(block.twist())
          .forEach(v -> columns.add(block.subset() + Arrays.toString(v)));
    }
    List<Map<String, Polynomial>> rows = new ArrayList<>();
    for (Block block : complex.terms().blocks(degree)) {
      for (int[] u : cohomology.basis(block.twist())) {
        PlainWalk walk = new PlainWalk(complex.forms());
        int[] levels = walk.dimensions.clone();
        Arrays.setAll(levels, k -> block.twist().get(k) < 0 ? levels[k] : 0);
        walk.from(block.subset(), u, levels, Polynomial.ONE);
        rows.add(walk.row);
      }
    }
    return Matrix.of(
        rows.size(),
        columns.size(),
        (i, j) -> {
          Polynomial entry = rows.get(i).getOrDefault(columns.get(j), Polynomial.ZERO);
          return complex.modulus().map(entry::mod).orElse(entry);
        });
  }

  private void from(List<Integer> subset, int[] u, int[] levels, Polynomial weight) {
    for (int s = 0; s < subset.size(); s++) {
      List<Integer> rest = new ArrayList<>(subset);
      Polynomial f = polynomials.get(rest.remove(s));
      for (int t = 0; t < f.termCount(); t++) {
        Monomial monomial = f.monomial(t);
        int[] v =
            IntStream.range(0, u.length).map(j -> u[j] + monomial.exponent(names.get(j))).toArray();
        Polynomial w = weight.multiply(Polynomial.of(f.coefficient(t), monomial.without(names)));
        arrive(rest, v, levels, s % 2 == 0 ? w : w.negate());
      }
    }
  }

  private void arrive(List<Integer> subset, int[] v, int[] levels, Polynomial w) {
    int parity = 1 + subset.size();
    for (int k = 0, first = 0; k < forms.type().groupCount(); first += dimensions[k++] + 1) {
      int[] e = Arrays.copyOfRange(v, first, first + dimensions[k] + 1);
      int t = levels[k];
      parity += t;
      boolean settled =
          (t == dimensions[k] && Arrays.stream(e).allMatch(a -> a < 0))
              || (t == 0 && Arrays.stream(e).allMatch(a -> a >= 0));
      if (!settled) {
        if (t > 0 && e[t] >= 0 && Arrays.stream(e, 0, t).allMatch(a -> a < 0)) {
          int[] lowered = levels.clone();
          lowered[k]--;
          from(subset, v, lowered, parity % 2 == 0 ? w : w.negate());
        }
        return;
      }
    }
    row.merge(subset + Arrays.toString(v), w, Polynomial::add);
  }
}
