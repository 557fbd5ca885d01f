package org.eliminant.internal.resultant;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.ModularMatrix;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.complexes.internal.Differential;
import org.eliminant.complexes.internal.Differentials;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.Primes;
import org.eliminant.matrices.internal.ComplexDeterminant;

/**
 * How the determinant of a Weyman complex, with its last map in the numerator, becomes the
 * resultant.
 *
 * @param inverted whether K_1 → K_0 ends up in the denominator
 * @param negated whether the sign must change to be that of docs/conventions.md
 */
record Orientation(boolean inverted, boolean negated) implements Serializable {
  /** No change, for a plain determinant. */
  static final Orientation PLAIN = new Orientation(false, false);

  /** Finds the sign from one modular image of a system whose resultant is known. */
  static Orientation of(WeymanTerms terms, Differentials builder, Engine engine) {

    MatrixBackend backend = engine.backend();

    PrimeField field =
        new PrimeField(Primes.below(1L << backend.primeBits(terms.rank(0).intValue())));
    ReferenceSystem known = new ReferenceSystem(terms.type(), field);
    List<ModularMatrix> maps = new ArrayList<>();
    for (Differential map : builder.like(known.forms()).all(terms)) {
      maps.add(map.mod(field).at(new long[0]));
    }
    boolean inverted = terms.lowestDegree() % 2 != 0;
    long value =
        new Orientation(inverted, false)
            .apply(ComplexDeterminant.modular(maps, field, backend), field);
    long expected = known.resultant(engine.limits());
    if (value != expected && value != field.negate(expected)) {
      throw new IllegalStateException(
          "the backend " + backend.name() + " gives a wrong determinant for the reference system");
    }
    return new Orientation(inverted, value != expected);
  }

  long apply(long determinant, PrimeField field) {
    long value = inverted && determinant != 0 ? field.inverse(determinant) : determinant;
    return negated ? field.negate(value) : value;
  }
}
