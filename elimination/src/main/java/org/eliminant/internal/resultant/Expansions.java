package org.eliminant.internal.resultant;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eliminant.api.Polynomial;
import org.eliminant.complexes.internal.Differential;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.Primes;
import org.eliminant.internal.algebra.Rings;
import org.eliminant.internal.minors.MinorExpansion;
import org.eliminant.matrices.internal.ComplexDeterminant;
import org.jspecify.annotations.Nullable;

/** The determinant of a complex over Z[parameters], as a quotient of expanded minors. */
final class Expansions {
  private Expansions() {}

  /** The determinant, or empty if it would take over {@code budget} nanoseconds. */
  static Optional<Polynomial> of(
      OrientedComplex formula,
      List<String> names,
      @Nullable BigInteger modulus,
      double budget,
      Engine engine) {
    List<Differential> maps = formula.maps();
    if (new ComplexBox(maps, formula.orientation()).matrixSize() > MinorExpansion.LARGEST) {
      return Optional.empty();
    }
    Optional<Polynomial> value =
        maps.size() == 1
            ? expand(maps.get(0), names, modulus, budget, engine)
            : quotient(formula, names, budget, engine);
    value.ifPresent(v -> engine.detail("expanded by minors into " + v.termCount() + " terms"));
    return formula.orientation().negated() ? value.map(Polynomial::negate) : value;
  }

  private static Optional<Polynomial> expand(
      Differential matrix,
      List<String> names,
      @Nullable BigInteger modulus,
      double budget,
      Engine engine) {
    long[] primes =
        modulus != null && modulus.bitLength() <= PrimeField.MAX_BITS
            ? new long[] {modulus.longValue()}
            : Primes.covering(PrimeField.MAX_BITS, new MatrixBounds(matrix).bits() + 1);
    return MinorExpansion.determinant(matrix, names, primes, budget, engine.execution());
  }

  /**
   * Minors that are non-zero at one point are non-zero. If there are none, another method decides.
   */
  private static Optional<Polynomial> quotient(
      OrientedComplex formula, List<String> names, double budget, Engine engine) {
    PrimeField field = new PrimeField(Primes.below(1L << PrimeField.MAX_BITS));
    long[] point = new Random(1).longs(names.size(), 1, field.prime()).toArray();
    List<Differential> maps = formula.maps();
    Optional<List<ComplexDeterminant.Minor>> minors =
        ComplexDeterminant.minors(
            maps.stream().map(map -> map.mod(field).at(point)).toList(), engine.backend());
    if (minors.isEmpty()) {
      return Optional.empty();
    }
    Polynomial numerator = Polynomial.ONE;
    Polynomial denominator = Polynomial.ONE;
    for (int i = 0; i < maps.size(); i++) {
      Differential map = maps.get(i);
      ComplexDeterminant.Minor minor = minors.get().get(i);
      int size = minor.rows().length;
      Differential square =
          Differential.of(
              size, size, names, (r, c) -> map.get(minor.rows()[r], minor.columns()[c], names));
      Optional<Polynomial> value = expand(square, names, null, budget, engine);
      if (value.isEmpty()) {
        return value;
      }
      Polynomial previous = numerator;
      numerator = denominator.multiply(minor.isOdd() ? value.get().negate() : value.get());
      denominator = previous;
    }
    return Optional.of(
        formula.orientation().inverted()
            ? Rings.divide(denominator, numerator, null)
            : Rings.divide(numerator, denominator, null));
  }
}
