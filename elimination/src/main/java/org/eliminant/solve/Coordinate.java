package org.eliminant.solve;

import java.math.BigDecimal;
import java.util.Optional;
import org.eliminant.api.Rational;
import org.eliminant.solve.internal.numeric.Digits;

/**
 * The value of an unknown at a solution. Immutable.
 *
 * <p>Each part is correctly rounded to the solver's number of significant digits, and is 0 only if
 * it is exactly zero. A part that lies on or next to a rounding boundary has one digit more.
 */
public final class Coordinate {
  private final Digits digits;

  Coordinate(Digits digits) {
    this.digits = digits;
  }

  /** The real part. */
  public BigDecimal re() {
    return digits.re();
  }

  /** The imaginary part. */
  public BigDecimal im() {
    return digits.im();
  }

  /** The exact value, which is present if and only if it is rational. */
  public Optional<Rational> exact() {
    return digits.exact();
  }

  /** The value as {@code -3/2}, {@code 1.414} or {@code 0.5000 - 0.8660*i}. */
  @Override
  public String toString() {
    if (im().signum() == 0) {
      return exact().map(Rational::toString).orElseGet(re()::toString);
    }
    return re().signum() == 0
        ? im() + "*i"
        : re() + (im().signum() < 0 ? " - " : " + ") + im().abs() + "*i";
  }
}
