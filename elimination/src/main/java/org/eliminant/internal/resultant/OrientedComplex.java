package org.eliminant.internal.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.IntegerMatrix;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.ProgressListener;
import org.eliminant.api.Rational;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.Planner;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.complexes.internal.Differential;
import org.eliminant.complexes.internal.Differentials;
import org.eliminant.complexes.internal.IntegerForms;
import org.eliminant.matrices.internal.ComplexDeterminant;
import org.jspecify.annotations.Nullable;

/** A Weyman complex with its maps built and its sign found. */
record OrientedComplex(List<Differential> maps, Orientation orientation) {
  /** From this size on, the sign is worth a thread of its own. */
  private static final int SHARED_SIZE = 100;

  /** Chooses the degree vector, for about this many modular determinants. */
  static WeymanTerms plan(SystemType type, double images, Engine engine) {
    DegreeVector m = engine.degreeVector();
    WeymanTerms terms =
        WeymanTerms.of(
            type, m != null ? m : Planner.cheapest(type, images, engine.limits()), engine.limits());
    Differentials.requireFeasible(terms, engine.limits());
    return terms;
  }

  static OrientedComplex build(IntegerForms forms, WeymanTerms terms, Engine engine) {
    engine.detail(
        "type " + terms.type() + "; complex " + terms + " at m = " + terms.degreeVector());
    long start = System.nanoTime();
    Differentials builder = new Differentials(forms, engine.execution());
    List<Differential> maps = new ArrayList<>();
    Orientation[] orientation = {Orientation.PLAIN};
    Execution quiet = engine.execution().withListener(ProgressListener.NONE);
    (terms.rank(0).intValue() < SHARED_SIZE ? quiet.withThreads(1) : quiet)
        .forEach(
            "building",
            2,
            task -> {
              if (task == 0) {
                maps.addAll(builder.all(terms));
              } else {
                orientation[0] = Orientation.of(terms, builder, engine);
              }
            });
    engine.detail("built the matrices in " + (System.nanoTime() - start) / 1_000_000 + " ms");
    return new OrientedComplex(maps, orientation[0]);
  }

  /** The resultant of forms without parameters, over Z or modulo a prime. */
  BigInteger numeric(@Nullable BigInteger modulus, Engine engine) {
    MatrixBackend backend = engine.backend();
    engine.detail("backend " + backend.name());
    List<IntegerMatrix> matrices = new ArrayList<>();
    for (Differential map : maps) {
      matrices.add(map.toIntegerMatrix());
    }
    BigInteger value;
    if (modulus == null) {
      Rational determinant = ComplexDeterminant.integer(matrices, backend, engine.execution());
      Rational resultant =
          orientation.inverted() && determinant.signum() != 0 ? determinant.pow(-1) : determinant;
      if (!resultant.isInteger()) {
        throw new IllegalStateException(
            "the minors from the backend " + backend.name() + " do not divide");
      }
      value = resultant.numerator();
    } else {
      value = ComplexDeterminant.modular(matrices, modulus, backend, engine.execution());
      value = orientation.inverted() && value.signum() != 0 ? value.modInverse(modulus) : value;
    }
    return orientation.negated() ? value.negate() : value;
  }
}
