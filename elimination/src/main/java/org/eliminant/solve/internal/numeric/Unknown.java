package org.eliminant.solve.internal.numeric;

import java.math.BigInteger;

/**
 * One unknown as a function of a root t of f: numerator(t) / (divisor·f′(t)).
 *
 * @param values the square-free polynomial whose roots are the values of the unknown
 * @param signedValues how many distinct numbers the values and their negatives are
 */
public record Unknown(
    IntegerPolynomial numerator, BigInteger divisor, IntegerPolynomial values, int signedValues) {}
