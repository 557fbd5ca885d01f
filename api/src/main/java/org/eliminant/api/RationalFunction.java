package org.eliminant.api;

/**
 * A quotient of polynomials, held as given. The library's answers are in lowest terms.
 *
 * @param numerator any polynomial
 * @param denominator a non-zero polynomial
 */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
  /** Refuses a zero denominator. */
  public RationalFunction {
    if (denominator.isZero()) {
      throw new InvalidInputException("division by zero");
    }
  }

  /** A polynomial, over the denominator 1. */
  public static RationalFunction of(Polynomial polynomial) {
    return new RationalFunction(polynomial, Polynomial.ONE);
  }

  /** Whether the denominator is 1. */
  public boolean isPolynomial() {
    return denominator.equals(Polynomial.ONE);
  }

  /** The numerator alone, or {@code (a + 1)/(b^2)}. */
  @Override
  public String toString() {
    return isPolynomial() ? numerator.toString() : "(" + numerator + ")/(" + denominator + ")";
  }
}
