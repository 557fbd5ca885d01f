package org.eliminant.solve.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eliminant.api.Execution;
import org.eliminant.api.Limit;
import org.eliminant.internal.PrimeField;
import org.jspecify.annotations.Nullable;

/** The rows of Macaulay's matrix of one degree that can lead to a new leading monomial. */
final class MacaulayMatrix {
  private static final int BYTES_PER_COLUMN = 200;

  private final PrimeField field;
  private final List<SparseForm> basis;
  private final Execution execution;
  private final Map<Exponents, Integer> numbers = new HashMap<>();
  private final List<Exponents> monomials = new ArrayList<>();
  private final Map<Integer, Row> reducers = new HashMap<>();
  private final List<Row> pending = new ArrayList<>();
  private long entries;

  private record Row(int[] columns, long[] values) {}

  /** An empty matrix, given the monic forms that span the lower degrees. */
  MacaulayMatrix(PrimeField field, List<SparseForm> basis, Execution execution) {
    this.field = field;
    this.basis = basis;
    this.execution = execution;
  }

  void addEquation(SparseForm form) {
    pending.add(row(form, form.lead()));
  }

  /** Adds the multiple of a form of the basis that has this leading monomial. */
  void addMultiple(SparseForm form, Exponents lead) {
    Row row = row(form, lead);
    if (reducers.putIfAbsent(row.columns[0], row) != null) {
      pending.add(row);
    }
  }

  /** The monic forms of the row space whose leading monomials are new. */
  List<SparseForm> newForms() {
    addReducers();
    Exponents[] sorted = monomials.toArray(new Exponents[0]);
    Arrays.sort(sorted, Comparator.reverseOrder());
    int[] place = new int[sorted.length];
    for (int c = 0; c < sorted.length; c++) {
      place[number(sorted[c])] = c;
    }
    @Nullable Row[] pivots = new Row[sorted.length];
    for (Row row : reducers.values()) {
      Arrays.setAll(row.columns, k -> place[row.columns[k]]);
      pivots[row.columns[0]] = row;
    }
    long[] dense = new long[sorted.length];
    NavigableMap<Integer, Row> found = new TreeMap<>();
    for (Row row : pending) {
      Arrays.setAll(row.columns, k -> place[row.columns[k]]);
      Row rest = reduce(row, row.columns[0], pivots, dense);
      if (rest.columns.length > 0) {
        pivots[rest.columns[0]] = rest;
        found.put(rest.columns[0], rest);
      }
    }
    List<SparseForm> forms = new ArrayList<>();
    for (Row row : found.descendingMap().values()) {
      Row rest = reduce(row, row.columns[0] + 1, pivots, dense);
      pivots[rest.columns[0]] = rest;
      Exponents[] terms =
          Arrays.stream(rest.columns).mapToObj(c -> sorted[c]).toArray(Exponents[]::new);
      forms.add(new SparseForm(terms, rest.values));
    }
    return forms;
  }

  /** Gives a row to every column whose monomial is a multiple of a known leading one. */
  private void addReducers() {
    for (int c = 0; c < monomials.size(); c++) {
      for (int i = basis.size() - 1; i >= 0 && !reducers.containsKey(c); i--) {
        if (basis.get(i).lead().divides(monomials.get(c))) {
          addMultiple(basis.get(i), monomials.get(c));
        }
      }
    }
  }

  private Row row(SparseForm form, Exponents lead) {
    Execution.checkInterrupted();
    int[] columns = new int[form.monomials().length];
    for (int t = 0; t < columns.length; t++) {
      columns[t] = number(form.monomials()[t].move(form.lead(), lead));
    }
    entries += columns.length;
    double bytes = (double) Integer.BYTES * entries + (double) BYTES_PER_COLUMN * monomials.size();
    execution
        .limits()
        .require(Limit.MEMORY, 2 * bytes * execution.threads(), "the memory for a Macaulay matrix");
    execution
        .limits()
        .require(Limit.MATRIX_SIZE, monomials.size(), "the size of a Macaulay matrix");
    return new Row(columns, form.coefficients());
  }

  private int number(Exponents monomial) {
    Integer known = numbers.get(monomial);
    if (known != null) {
      return known;
    }
    numbers.put(monomial, monomials.size());
    monomials.add(monomial);
    return monomials.size() - 1;
  }

  /**
   * The monic remainder of a row by the pivots from one column on. The scratch array stays zero.
   */
  private Row reduce(Row row, int from, @Nullable Row[] pivots, long[] dense) {
    Execution.checkInterrupted();
    for (int k = 0; k < row.columns.length; k++) {
      dense[row.columns[k]] = row.values[k];
    }
    for (int c = from; c < dense.length; c++) {
      Row pivot = pivots[c];
      if (dense[c] != 0 && pivot != null) {
        long factor = field.negate(dense[c]);
        long prepared = field.prepare(factor);
        int[] columns = pivot.columns;
        long[] values = pivot.values;
        for (int k = 0; k < columns.length; k++) {
          dense[columns[k]] =
              field.add(dense[columns[k]], field.multiply(values[k], factor, prepared));
        }
      }
    }
    int[] columns =
        IntStream.range(row.columns[0], dense.length).filter(c -> dense[c] != 0).toArray();
    long[] values = new long[columns.length];
    long inverse = columns.length == 0 ? 0 : field.inverse(dense[columns[0]]);
    for (int k = 0; k < columns.length; k++) {
      values[k] = field.multiply(dense[columns[k]], inverse);
      dense[columns[k]] = 0;
    }
    return new Row(columns, values);
  }
}
