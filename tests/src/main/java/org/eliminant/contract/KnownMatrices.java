package org.eliminant.contract;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eliminant.api.IntegerMatrix;

/** Seeded random matrices whose invariants are known from their construction. */
final class KnownMatrices {
  private final Random random;

  KnownMatrices(long seed) {
    random = new Random(seed);
  }

  /** A number of up to this many bits, of either sign. */
  BigInteger signed(int bits) {
    BigInteger size = new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }

  /** A matrix in echelon form; right of each pivot, entries are random where not left zero. */
  IntegerMatrix echelon(
      int rows, int columns, int[] pivots, List<BigInteger> values, int bits, double density) {
    return IntegerMatrix.of(
        rows,
        columns,
        (i, j) -> {
          if (i >= pivots.length || j < pivots[i]) {
            return BigInteger.ZERO;
          }
          if (j == pivots[i]) {
            return values.get(i);
          }
          return random.nextDouble() < density ? signed(bits) : BigInteger.ZERO;
        });
  }

  /** The matrix multiplied from the left by a random one of determinant 1. */
  IntegerMatrix mixRows(IntegerMatrix matrix, int bits, double density) {
    BigInteger[][] rows = new BigInteger[matrix.rows()][matrix.columns()];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> matrix.get(row, j));
    }
    for (int i = rows.length - 1; i > 0; i--) {
      BigInteger[] target = rows[i];
      for (BigInteger[] source : Arrays.copyOf(rows, i)) {
        if (random.nextDouble() < density) {
          BigInteger factor = signed(bits);
          Arrays.setAll(target, j -> target[j].add(factor.multiply(source[j])));
        }
      }
    }
    for (int i = rows.length - 1; i > 0; i--) {
      // A swap that negates one of its rows keeps the determinant.
      int other = random.nextInt(i);
      BigInteger[] moved = rows[other];
      rows[other] = rows[i];
      rows[i] = Arrays.stream(moved).map(BigInteger::negate).toArray(BigInteger[]::new);
    }
    return IntegerMatrix.of(rows.length, matrix.columns(), (i, j) -> rows[i][j]);
  }

  /** U·D·V, where U and V have determinant 1, and the diagonal of D starts with these values. */
  IntegerMatrix equivalent(int rows, int columns, List<BigInteger> diagonal, int bits) {
    IntegerMatrix d =
        IntegerMatrix.of(
            columns,
            rows,
            (i, j) -> i == j && i < diagonal.size() ? diagonal.get(i) : BigInteger.ZERO);
    IntegerMatrix half = mixRows(d, bits, 1);
    return mixRows(IntegerMatrix.of(rows, columns, (i, j) -> half.get(j, i)), bits, 1);
  }

  /** Distinct columns, in ascending order. */
  int[] subset(int columns, int count) {
    return random.ints(0, columns).distinct().limit(count).sorted().toArray();
  }

  static BigInteger product(List<BigInteger> factors) {
    return factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
