package org.eliminant.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.LabelledMatrix;
import org.eliminant.api.LabelledMatrix.Axis;
import org.eliminant.api.LabelledMatrix.Block;
import org.eliminant.api.Limit;
import org.eliminant.api.Matrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.SystemType;
import org.eliminant.cohomology.Bott;
import org.eliminant.complexes.Forms;

/**
 * Macaulay's matrix in degree ρ + 1. The row of a monomial u holds (u / x_i^d_i)·f_i, for the first
 * i with x_i^d_i dividing u. Rows and columns have one order, so the determinant has Macaulay's
 * sign.
 */
final class MacaulayMatrix {
  private final Forms forms;
  private final List<String> names;
  private final int[] degrees;

  /** The reduced monomials, which only one x_i^d_i divides, and then the others. */
  private final List<int[]> monomials;

  private final int reduced;

  /** For each form, its coefficients by their exponents. */
  private final List<Map<DegreeVector, Polynomial>> coefficients = new ArrayList<>();

  MacaulayMatrix(Forms forms, Execution execution) {
    SystemType type = forms.type();
    if (type.groupCount() != 1) {
      throw new InvalidInputException(
          "Macaulay's matrix is for one group of variables, but there are " + type.groupCount());
    }
    this.forms = forms;
    names = forms.groups().get(0);
    degrees = type.degrees().stream().mapToInt(d -> d.get(0)).toArray();
    DegreeVector degree = type.criticalVector().add(DegreeVector.of(1));
    Bott space = Bott.of(type.dimension());
    execution
        .limits()
        .require(
            Limit.MATRIX_SIZE,
            space.dimension(0, degree).doubleValue(),
            "the size of Macaulay's matrix");
    monomials = new ArrayList<>(space.basis(degree));
    monomials.sort(Comparator.comparing(u -> divisors(u).count() > 1));
    reduced = (int) monomials.stream().filter(u -> divisors(u).count() == 1).count();
    for (Polynomial form : forms.polynomials()) {
      Polynomial f = forms.system().modulus().map(form::mod).orElse(form);
      Map<DegreeVector, Polynomial> byExponents = new HashMap<>();
      for (int t = 0; t < f.termCount(); t++) {
        Monomial monomial = f.monomial(t);
        byExponents.merge(
            DegreeVector.of(names.stream().mapToInt(monomial::exponent).toArray()),
            Polynomial.of(f.coefficient(t), monomial.without(names)),
            Polynomial::add);
      }
      coefficients.add(byExponents);
    }
  }

  LabelledMatrix whole() {
    return from(0, "Macaulay matrix");
  }

  LabelledMatrix minor() {
    return from(reduced, "Extraneous minor of the Macaulay matrix");
  }

  private LabelledMatrix from(int first, String title) {
    List<int[]> columns = monomials.subList(first, monomials.size());
    int size = columns.size();
    int[] owners = columns.stream().mapToInt(u -> divisors(u).findFirst().orElseThrow()).toArray();
    int[][] multipliers = new int[size][];
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      multipliers[i] = columns.get(i).clone();
      multipliers[i][owners[i]] -= degrees[owners[i]];
      labels.add(Monomial.of(names, multipliers[i]) + " {" + owners[i] + "}");
    }
    List<Block> blocks =
        Stream.of(
                new Block("reduced", reduced - first),
                new Block("extraneous", monomials.size() - reduced))
            .filter(block -> block.size() > 0)
            .toList();
    return LabelledMatrix.of(
            title,
            Matrix.view(size, size, (i, j) -> entry(owners[i], multipliers[i], columns.get(j))),
            new Axis(labels, blocks),
            new Axis(columns.stream().map(u -> Monomial.of(names, u).toString()).toList(), blocks))
        .withKinds((a, b) -> Kind.SYLVESTER.toString())
        .withModulus(forms.system().modulus().orElse(null));
  }

  private Polynomial entry(int form, int[] multiplier, int[] column) {
    DegreeVector exponents = DegreeVector.of(column).subtract(DegreeVector.of(multiplier));
    return coefficients.get(form).getOrDefault(exponents, Polynomial.ZERO);
  }

  private IntStream divisors(int[] monomial) {
    return IntStream.range(0, monomial.length).filter(i -> monomial[i] >= degrees[i]);
  }
}
