package org.eliminant.formats.internal.reading;

import java.util.Map;
import org.eliminant.api.Polynomial;

/**
 * An expression over a product of powers. Keeping the factors apart gives a small common
 * denominator without any gcd of polynomials.
 */
record Quotient(Expression numerator, Map<Polynomial, Integer> denominator) {
  /** An expression times a product of powers. */
  static Expression times(
      Expression start, Map<Polynomial, Integer> factors, Budget budget, int at) {
    Expression product = start;
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      product =
          product.times(
              new Expression(factor.getKey(), 0, budget).power(factor.getValue(), at), at);
    }
    return product;
  }

  Expression expandedDenominator(Budget budget, int at) {
    return times(new Expression(Polynomial.ONE, 0, budget), denominator, budget, at);
  }
}
