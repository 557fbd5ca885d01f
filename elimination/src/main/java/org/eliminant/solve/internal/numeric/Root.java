package org.eliminant.solve.internal.numeric;

import org.eliminant.api.Execution;

/** A simple root in a disc that shrinks on demand. Not thread-safe. */
final class Root {
  private static final int STEPS = 64;

  private final IntegerPolynomial f;
  private final IntegerPolynomial derivative;
  private final Disc isolating;
  private final boolean real;
  private Disc disc;
  private int precision;

  /** The root in a disc that holds no other root even when it is widened eightfold. */
  Root(IntegerPolynomial f, IntegerPolynomial derivative, Disc isolating, int precision) {
    this.f = f;
    this.derivative = derivative;
    this.isolating = isolating;
    this.precision = precision;
    // Within two radii of the axis the conjugate root lies in the widened disc, so it is this root.
    this.real = isolating.centre().imaginaryPart().log2() <= isolating.radius() + 1;
    this.disc = real ? isolating.realPart() : isolating;
  }

  boolean isReal() {
    return real;
  }

  Disc disc() {
    return disc;
  }

  int precision() {
    return precision;
  }

  /** Doubles the precision and follows with Newton's iteration. */
  void refine() {
    Execution.checkInterrupted();
    precision = Math.multiplyExact(precision, 2);
    if (disc.radius() == Disc.EXACT) {
      return;
    }
    Newton newton = Newton.at(disc.centre(), f, derivative, precision);
    for (int step = 0; step < STEPS && !newton.isSettled(); step++) {
      newton = Newton.at(newton.minus(newton.step()), f, derivative, precision);
    }
    Disc smaller = newton.enclosure();
    if (smaller.radius() < disc.radius() && smaller.isNear(isolating, 2)) {
      disc = smaller;
    }
  }
}
