package org.eliminant.matrices;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.Echelon;
import org.eliminant.api.Execution;
import org.eliminant.api.IntegerMatrix;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.Rational;
import org.eliminant.internal.Primes;
import org.eliminant.matrices.internal.IntegerRows;

/**
 * The homology and the determinant of a complex with numeric entries. Every answer is proved.
 *
 * <p>Lists have one element a term, first term (highest degree) first. Torsion and the determinant
 * can cost far more than the ranks, and are computed on each call.
 */
public final class Homology {
  private final ChainComplex complex;
  private final MatrixBackend backend;
  private final Execution execution;
  private final NumericMaps maps;

  /** Element k is the rank of the map into term k; both ends are 0. */
  private final int[] images;

  private Homology(ChainComplex complex, MatrixBackend backend, Execution execution) {
    this.complex = complex;
    this.backend = backend;
    this.execution = execution;
    this.maps = new NumericMaps(complex, execution);
    this.images = new int[maps.matrices().size() + 2];
    for (int k = 0; k < maps.matrices().size(); k++) {
      IntegerMatrix map = maps.matrices().get(k);
      images[k + 1] =
          complex
              .modulus()
              .map(prime -> backend.echelon(map, prime, execution).rank())
              .orElseGet(() -> backend.rank(map, execution));
    }
  }

  /**
   * Computes the ranks over Q, or modulo the complex's prime.
   *
   * @throws InvalidInputException if an entry is no number, or two maps do not compose to zero
   */
  public static Homology of(ChainComplex complex, MatrixBackend backend, Execution execution) {
    return new Homology(complex, backend, execution);
  }

  /** The dimension of H_degree, for any degree. */
  public int rank(int degree) {
    if (degree < complex.lowestDegree() || degree > complex.highestDegree()) {
      return 0;
    }
    int term = complex.highestDegree() - degree;
    return complex.rank(degree) - images[term] - images[term + 1];
  }

  /** The dimension of the homology at each term. */
  public List<Integer> ranks() {
    return degrees().mapToObj(this::rank).toList();
  }

  /** Whether all ranks are zero. There may still be torsion. */
  public boolean isExact() {
    return degrees().allMatch(degree -> rank(degree) == 0);
  }

  /** Whether all entries are integers, with no modulus. Otherwise homology is over a field. */
  public boolean isIntegral() {
    return maps.isIntegral();
  }

  /**
   * The orders of the cyclic torsion summands of H_degree over Z, each dividing the next. Empty
   * unless the complex {@linkplain #isIntegral is integral}.
   */
  public List<BigInteger> torsion(int degree) {
    if (degree < complex.lowestDegree() || degree >= complex.highestDegree() || !isIntegral()) {
      return List.of();
    }
    IntegerMatrix incoming = maps.matrices().get(complex.highestDegree() - degree - 1);
    return backend.invariantFactors(incoming, execution).stream()
        .filter(factor -> !factor.equals(BigInteger.ONE))
        .toList();
  }

  /** The torsion at each term. */
  public List<List<BigInteger>> torsion() {
    return degrees().mapToObj(this::torsion).toList();
  }

  /**
   * The determinant, or empty unless the complex is exact. The map K_1 → K_0, which is the last of
   * {@link Complexes#of}, is in the numerator, and the others alternate. Modulo a prime the value
   * lies in 0 … prime − 1.
   */
  public Optional<Rational> determinant() {
    if (!isExact()) {
      return Optional.empty();
    }
    Optional<BigInteger> modulus = complex.modulus();
    Rational product = Rational.ONE;
    int[] rows = IntegerRows.range(complex.rank(complex.highestDegree()));
    for (int k = 0; k < maps.matrices().size(); k++) {
      IntegerMatrix whole = maps.matrices().get(k);
      IntegerMatrix map = whole.submatrix(rows, IntegerRows.range(whole.columns()));
      Echelon echelon =
          modulus.map(p -> backend.echelon(map, p, execution)).orElseGet(() -> fullRank(map));
      int[] pivots = echelon.pivotColumns();
      Rational minor =
          Rational.of(
              modulus.isPresent()
                  ? echelon.minor()
                  : backend.determinant(whole.submatrix(rows, pivots), execution),
              maps.denominator(k).pow(pivots.length));
      for (int i = 0; i < pivots.length; i++) {
        minor = (pivots[i] - i) % 2 == 0 ? minor : minor.negate();
      }
      product =
          (complex.highestDegree() - k) % 2 != 0 ? product.multiply(minor) : product.divide(minor);
      rows =
          IntStream.range(0, map.columns())
              .filter(j -> Arrays.binarySearch(pivots, j) < 0)
              .toArray();
    }
    return Optional.of(modulus.map(product::mod).map(Rational::of).orElse(product));
  }

  private Echelon fullRank(IntegerMatrix map) {
    for (long prime = Primes.below(1L << backend.primeBits(map.rows()));
        ;
        prime = Primes.below(prime)) {
      Echelon echelon = backend.echelon(map.mod(prime));
      if (echelon.rank() == map.rows()) {
        return echelon;
      }
    }
  }

  private IntStream degrees() {
    return IntStream.iterate(complex.highestDegree(), d -> d >= complex.lowestDegree(), d -> d - 1);
  }
}
