package org.eliminant.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.LabelledMatrix;
import org.eliminant.api.LabelledMatrix.Axis;
import org.eliminant.api.Limit;
import org.eliminant.api.Matrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.SystemType;
import org.eliminant.cohomology.Kunneth;
import org.eliminant.complexes.Forms;
import org.eliminant.complexes.WeymanComplex;

/** Dixon's Bezoutian, as in Section 6.1 of Dickenstein and Emiris, and its matrix. */
final class Bezoutian {
  private static final int TERM_BYTES = 400;

  private final Forms forms;
  private final SystemType type;
  private final List<Integer> order;
  private final Execution execution;

  /** The affine variables and their primed copies, in the order in which they are replaced. */
  private final List<String> variables = new ArrayList<>();

  private final List<String> primed = new ArrayList<>();
  private final List<Polynomial> polynomials;

  /** Bounds on the degrees of rows and columns: their Lemma 6.12, with the largest degrees. */
  private final DegreeVector rowDegree;

  private final DegreeVector columnDegree;

  Bezoutian(Forms forms, List<Integer> order, Execution execution) {
    this.forms = forms;
    this.type = forms.type();
    this.order = order;
    this.execution = execution;
    List<Integer> reversed = new ArrayList<>(order);
    Collections.reverse(reversed);
    rowDegree = ClosedForm.BEZOUT.evaluate(type, reversed);
    columnDegree = ClosedForm.BEZOUT.evaluate(type, order);
    Set<String> taken = new HashSet<>(forms.system().variables());
    taken.addAll(forms.system().parameters());
    Map<String, Polynomial> chart = new HashMap<>();
    for (int k : order) {
      List<String> group = forms.groups().get(k);
      chart.put(group.get(type.dimension(k)), Polynomial.ONE);
      variables.addAll(group.subList(0, type.dimension(k)));
    }
    for (String name : variables) {
      String copy = name + "'";
      while (!taken.add(copy)) {
        copy += "'";
      }
      primed.add(copy);
    }
    polynomials =
        forms.system().polynomials().stream().map(f -> reduced(f.substitute(chart))).toList();
  }

  LabelledMatrix matrix() {
    double side = Math.max(count(rowDegree), count(columnDegree));
    execution.limits().require(Limit.MATRIX_SIZE, side, "the number of monomials of the Bezoutian");
    List<Monomial> rows;
    List<Monomial> columns;
    Matrix matrix;
    if (type.dimension() == 1) {
      rows = basis(variables, rowDegree);
      columns = basis(primed, columnDegree);
      matrix = univariate(rows.size());
    } else {
      Map<Monomial, Map<Monomial, Polynomial>> entries = coefficients(determinant());
      // A square formula keeps its zero rows, so that its determinant is right for every system.
      boolean square = Degrees.hasNullDefect(type);
      List<Monomial> left =
          square ? basis(variables, rowDegree) : entries.keySet().stream().sorted().toList();
      List<Monomial> top =
          square
              ? basis(primed, columnDegree)
              : entries.values().stream()
                  .flatMap(row -> row.keySet().stream())
                  .distinct()
                  .sorted()
                  .toList();
      rows = left;
      columns = top;
      matrix =
          Matrix.view(
              left.size(),
              top.size(),
              (i, j) ->
                  entries
                      .getOrDefault(left.get(i), Map.of())
                      .getOrDefault(top.get(j), Polynomial.ZERO));
    }
    DegreeVector shown = DegreeVector.of(order.stream().mapToInt(k -> k + 1).toArray());
    return LabelledMatrix.of(
            "Dixon matrix for the order " + shown, matrix, axis(rows), axis(columns))
        .withKinds((a, b) -> Kind.BEZOUT.toString())
        .withModulus(forms.system().modulus().orElse(null));
  }

  /**
   * At a common formal degree d, the differential at m = d − 1 is this matrix, by falling powers.
   */
  private Matrix univariate(int d) {
    PolynomialSystem system =
        PolynomialSystem.of(List.of(variables), polynomials)
            .withFormalDegrees(List.of(DegreeVector.of(d)));
    system = forms.system().modulus().map(system::withModulus).orElse(system);
    Matrix falling = WeymanComplex.of(system, DegreeVector.of(d - 1), execution).differential(1);
    return Matrix.view(d, d, (i, j) -> falling.get(d - 1 - i, d - 1 - j));
  }

  /** Expands by columns, keeping a minor for each set of rows. */
  private Polynomial determinant() {
    int size = polynomials.size();
    double area = count(rowDegree) * count(columnDegree);
    double terms =
        new EntrySizes(forms, execution.limits()).require(size, type.degreeSum(), area, 1);
    execution.limits().require(Limit.MEMORY, terms * TERM_BYTES, "the memory for the Bezoutian");
    Map<BigInteger, Polynomial> minors = Map.of(BigInteger.ZERO, Polynomial.ONE);
    for (int t = 0; t < size; t++) {
      int column = t;
      List<Polynomial> entries =
          polynomials.stream().map(f -> column == 0 ? f : difference(f, column - 1)).toList();
      Map<BigInteger, Polynomial> larger = new HashMap<>();
      minors.forEach(
          (used, minor) -> {
            for (int i = 0; i < size; i++) {
              if (!used.testBit(i)) {
                boolean odd = used.shiftRight(i).bitCount() % 2 == 1;
                Polynomial product = minor.multiply(odd ? entries.get(i).negate() : entries.get(i));
                larger.merge(used.setBit(i), product, Polynomial::add);
              }
            }
          });
      larger.replaceAll((used, minor) -> reduced(minor));
      minors = larger;
    }
    return minors.values().iterator().next();
  }

  /** (f(…, x′, …) − f(…, x, …)) / (x − x′) in variable t, with the earlier ones already primed. */
  private Polynomial difference(Polynomial f, int t) {
    Polynomial.Builder sum = Polynomial.builder();
    List<String> pair = List.of(variables.get(t), primed.get(t));
    for (int s = 0; s < f.termCount(); s++) {
      Monomial monomial = f.monomial(s);
      int[] earlier = variables.subList(0, t).stream().mapToInt(monomial::exponent).toArray();
      Monomial rest =
          monomial
              .without(variables.subList(0, t + 1))
              .multiply(Monomial.of(primed.subList(0, t), earlier));
      int e = monomial.exponent(variables.get(t));
      for (int a = 0; a < e; a++) {
        sum.add(
            f.coefficient(s).negate(), rest.multiply(Monomial.of(pair, new int[] {a, e - 1 - a})));
      }
    }
    return sum.build();
  }

  private Map<Monomial, Map<Monomial, Polynomial>> coefficients(Polynomial bezoutian) {
    Map<Monomial, Map<Monomial, Polynomial.Builder>> sums = new HashMap<>();
    for (int t = 0; t < bezoutian.termCount(); t++) {
      Monomial monomial = bezoutian.monomial(t);
      sums.computeIfAbsent(part(monomial, variables), row -> new HashMap<>())
          .computeIfAbsent(part(monomial, primed), column -> Polynomial.builder())
          .add(bezoutian.coefficient(t), monomial.without(variables).without(primed));
    }
    Map<Monomial, Map<Monomial, Polynomial>> entries = new HashMap<>();
    sums.forEach(
        (row, cells) ->
            entries.put(
                row,
                cells.entrySet().stream()
                    .collect(
                        Collectors.toMap(Map.Entry::getKey, cell -> cell.getValue().build()))));
    return entries;
  }

  private static Monomial part(Monomial monomial, List<String> names) {
    return Monomial.of(names, names.stream().mapToInt(monomial::exponent).toArray());
  }

  /** The monomials of at most this degree in each group, ascending. */
  private List<Monomial> basis(List<String> names, DegreeVector degree) {
    if (count(degree) == 0) {
      return List.of();
    }
    int[] dimensions = order.stream().mapToInt(type::dimension).toArray();
    DegreeVector ordered = DegreeVector.of(order.stream().mapToInt(degree::get).toArray());
    List<Monomial> basis = new ArrayList<>();
    for (int[] exponents : Kunneth.of(dimensions).basis(ordered)) {
      int[] affine = new int[names.size()];
      for (int k = 0, at = 0; k < dimensions.length; at += dimensions[k++]) {
        System.arraycopy(exponents, at + k, affine, at, dimensions[k]);
      }
      basis.add(Monomial.of(names, affine));
    }
    Collections.sort(basis);
    return basis;
  }

  private double count(DegreeVector degree) {
    return Kunneth.of(type.dimensions()).dimension(0, degree).doubleValue();
  }

  private Polynomial reduced(Polynomial f) {
    return forms.system().modulus().map(f::mod).orElse(f);
  }

  private static Axis axis(List<Monomial> monomials) {
    return Axis.of(monomials.stream().map(Monomial::toString).toList());
  }
}
