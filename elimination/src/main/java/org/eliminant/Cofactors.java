package org.eliminant;

import org.eliminant.api.Polynomial;

/**
 * The identity C·f + D·g = Res(f, g) for two polynomials in one variable, with deg C below deg g
 * and deg D below deg f.
 *
 * @param first C
 * @param second D
 * @param resultant Res(f, g)
 */
public record Cofactors(Polynomial first, Polynomial second, Polynomial resultant) {}
