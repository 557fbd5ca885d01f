package org.eliminant.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of polynomials; numbers are constant polynomials. Immutable.
 *
 * <p>The matrix of a map has one row for each basis element of the source.
 */
public final class Matrix {
  private final int rows;
  private final int columns;
  private final Entries<Polynomial> entries;

  private Matrix(int rows, int columns, Entries<Polynomial> entries) {
    Shapes.requireSides(rows, columns);
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** The matrix with these entries, each computed once. */
  public static Matrix of(int rows, int columns, Entries<Polynomial> entries) {
    Polynomial[] stored = new Polynomial[Shapes.area(rows, columns)];
    for (int at = 0; at < stored.length; at++) {
      stored[at] = entries.get(at / columns, at % columns);
    }
    return new Matrix(rows, columns, (i, j) -> stored[i * columns + j]);
  }

  /** The matrix with these rows of equal length. */
  public static Matrix of(long[]... rows) {
    return of(IntegerMatrix.of(rows));
  }

  /** The same integers as constant polynomials. */
  public static Matrix of(IntegerMatrix matrix) {
    return view(matrix.rows(), matrix.columns(), (i, j) -> Polynomial.of(matrix.get(i, j)));
  }

  /** A matrix that stores nothing and asks for each entry. The function must be pure. */
  public static Matrix view(int rows, int columns, Entries<Polynomial> entries) {
    return new Matrix(rows, columns, entries);
  }

  /** The zero matrix. */
  public static Matrix zero(int rows, int columns) {
    return view(rows, columns, (i, j) -> Polynomial.ZERO);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** An entry; rows and columns count from 0. */
  public Polynomial get(int row, int column) {
    return entries.get(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
  }

  /** The transpose. */
  public Matrix transpose() {
    return view(columns, rows, (i, j) -> entries.get(j, i));
  }

  /** The product; for maps, this one is applied first. */
  public Matrix multiply(Matrix other) {
    if (columns != other.rows) {
      throw new InvalidInputException(
          "a matrix of " + columns + " columns cannot multiply one of " + other.rows + " rows");
    }
    Matrix left = of(rows, columns, entries);
    Matrix right = of(other.rows, other.columns, other.entries);
    return of(
        rows,
        other.columns,
        (i, j) -> {
          Polynomial.Builder sum = Polynomial.builder();
          for (int k = 0; k < columns; k++) {
            if (!left.get(i, k).isZero()) {
              sum.add(left.get(i, k).multiply(right.get(k, j)));
            }
          }
          return sum.build();
        });
  }

  private List<List<Polynomial>> toLists() {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> get(i, j)).toList())
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && columns == that.columns
        && toLists().equals(that.toLists());
  }

  @Override
  public int hashCode() {
    return toLists().hashCode();
  }

  /** The rows as nested lists: {@code [[1, a], [0, 2]]}. */
  @Override
  public String toString() {
    return toLists().toString();
  }
}
