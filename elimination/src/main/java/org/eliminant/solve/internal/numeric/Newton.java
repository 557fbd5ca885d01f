package org.eliminant.solve.internal.numeric;

/** A polynomial f and its derivative at one point. */
record Newton(Dyadic point, Disc value, Disc slope, int degree, int precision) {
  static Newton at(Dyadic z, IntegerPolynomial f, IntegerPolynomial derivative, int precision) {
    return new Newton(z, f.at(z, precision), derivative.at(z, precision), f.degree(), precision);
  }

  /** Whether rounding hides what a step could gain. */
  boolean isSettled() {
    return value.isNearZero() || slope.centre().isZero();
  }

  /** f/f′. */
  Dyadic step() {
    return value.centre().divide(slope.centre(), precision);
  }

  /** The point after a step, with enough bits that its own rounding is lost in that of f. */
  Dyadic minus(Dyadic step) {
    return point.subtract(step).round(precision + 8 + (int) Disc.log2(degree));
  }

  /** A disc that holds a root: one lies within degree·|f/f′|, as f′/f = Σ 1/(z − root). */
  Disc enclosure() {
    if (slope.isNearZero()) {
      return new Disc(point, Disc.UNKNOWN);
    }
    double size = Disc.sum(value.centre().log2(), value.radius());
    return new Disc(point, Disc.log2(degree) + size - slope.centre().log2() + 1);
  }
}
