package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eliminant.Eliminant;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.Summand;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.Formula;
import org.eliminant.formulas.GenericSystems;
import org.eliminant.matrices.Homology;

/** Short ways to write the papers' data, and determinants that owe nothing to the backends. */
final class Examples {
  static final Eliminant ELIMINANT = Eliminant.create().withBackend("java");

  private Examples() {}

  static SystemType type(String dimensions, String degrees) {
    return SystemType.of(vector(dimensions).toArray(), Systems.degrees(degrees));
  }

  static DegreeVector vector(String text) {
    return Systems.degrees(text).get(0);
  }

  static WeymanTerms terms(SystemType type, String m) {
    return WeymanTerms.of(type, vector(m));
  }

  /** The summands as {@code H^0(1,0)^3 -> H^0(2,1)}. */
  static String cohomology(SystemType type, String m) {
    WeymanTerms terms = terms(type, m);
    return IntStream.iterate(terms.highestDegree(), d -> d >= terms.lowestDegree(), d -> d - 1)
        .mapToObj(
            d ->
                terms.summands(d).stream()
                    .map(Summand::toString)
                    .collect(Collectors.joining(" + ")))
        .collect(Collectors.joining(" -> "));
  }

  /** Each formula as {@code (2,0) 4}. */
  static List<String> sizes(List<Formula> formulas) {
    return formulas.stream().map(f -> f.m() + " " + f.size()).toList();
  }

  static PolynomialSystem generic(SystemType type) {
    return GenericSystems.of(type).generic();
  }

  static PolynomialSystem random(SystemType type) {
    return GenericSystems.of(type).random(1, BigInteger.valueOf(99));
  }

  /** A matrix from rows such as {@code "a0 0 -b1"}. */
  static Matrix matrix(String... rows) {
    return Matrix.of(
        rows.length,
        rows[0].split(" +").length,
        (i, j) -> Systems.polynomial(rows[i].split(" +")[j]));
  }

  static Homology homology(ChainComplex complex) {
    return Homology.of(complex, ELIMINANT.backend(), ELIMINANT.execution());
  }

  /** Laplace's expansion if there are parameters, and else Gauss's elimination. */
  static Polynomial determinant(Matrix matrix) {
    int n = matrix.rows();
    assertThat(matrix.columns()).isEqualTo(n);
    if (IntStream.range(0, n * n).anyMatch(at -> !matrix.get(at / n, at % n).isConstant())) {
      return expand(matrix, 0, new HashMap<>());
    }
    List<List<Rational>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int row = i;
      rows.add(IntStream.range(0, n).mapToObj(j -> matrix.get(row, j).constantTerm()).toList());
    }
    Rational product = Rational.ONE;
    while (!rows.isEmpty()) {
      int at =
          IntStream.range(0, rows.size())
              .filter(i -> rows.get(i).get(0).signum() != 0)
              .findFirst()
              .orElse(-1);
      if (at < 0) {
        return Polynomial.ZERO;
      }
      List<Rational> pivot = rows.remove(at);
      product = product.multiply(at % 2 == 0 ? pivot.get(0) : pivot.get(0).negate());
      rows.replaceAll(
          row -> {
            Rational factor = row.get(0).divide(pivot.get(0));
            return IntStream.range(1, row.size())
                .mapToObj(j -> row.get(j).subtract(factor.multiply(pivot.get(j))))
                .toList();
          });
    }
    return Polynomial.of(product);
  }

  private static Polynomial expand(Matrix matrix, int used, Map<Integer, Polynomial> known) {
    int row = Integer.bitCount(used);
    Polynomial minor = row == matrix.rows() ? Polynomial.ONE : known.get(used);
    if (minor == null) {
      Polynomial.Builder sum = Polynomial.builder();
      for (int j = 0, free = 0; j < matrix.columns(); j++) {
        if ((used >> j & 1) == 0) {
          Polynomial entry = free++ % 2 == 0 ? matrix.get(row, j) : matrix.get(row, j).negate();
          sum.add(entry.isZero() ? entry : entry.multiply(expand(matrix, used | 1 << j, known)));
        }
      }
      minor = sum.build();
      known.put(used, minor);
    }
    return minor;
  }

  static void assertEqualUpToSign(Polynomial actual, Polynomial expected) {
    assertThat(expected.isZero()).isFalse();
    assertThat(actual).isIn(expected, expected.negate());
  }
}
