package org.eliminant.solve.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;

/**
 * Equations that are ready to be solved: distinct, non-zero and primitive over Z.
 *
 * @param variables the unknowns, in the order of the answer
 */
public record Equations(List<String> variables, List<Polynomial> polynomials) {
  /** Refuses parameters and a modulus, and drops the equations that say nothing new. */
  public static Equations of(PolynomialSystem system) {
    if (system.modulus().isPresent()) {
      throw new InvalidInputException(
          "solving finds complex solutions and takes no modulus; remove --mod or the mod: line,"
              + " or eliminate with `resultant`");
    }
    if (!system.parameters().isEmpty()) {
      throw new InvalidInputException(
          "solving takes no parameters, but found "
              + String.join(", ", system.parameters())
              + "; give each a value, list it with the variables, or eliminate with `resultant`");
    }
    Set<Polynomial> distinct = new LinkedHashSet<>();
    for (Polynomial f : system.polynomials()) {
      if (!f.isZero()) {
        distinct.add(f.multiply(Rational.of(f.coefficient(0).signum()).divide(f.content())));
      }
    }
    if (distinct.isEmpty()) {
      throw new InvalidInputException(
          "the system has infinitely many solutions: every equation is 0 = 0");
    }
    return new Equations(system.variables(), List.copyOf(distinct));
  }

  /** The exponents of the unknowns in a monomial. */
  int[] exponents(Monomial monomial) {
    return variables.stream().mapToInt(monomial::exponent).toArray();
  }

  /** A bound on the logarithm of the sum of the absolute coefficients of any equation. */
  double height() {
    double height = 0;
    for (Polynomial f : polynomials) {
      for (int t = 0; t < f.termCount(); t++) {
        height = Math.max(height, f.coefficient(t).numerator().bitLength() + Integer.SIZE);
      }
    }
    return height;
  }

  /** The product of the largest degrees, one for each unknown. */
  double totalDegree() {
    return polynomials.stream()
        .map(f -> Math.max(1.0, f.degree()))
        .sorted(Comparator.reverseOrder())
        .limit(variables.size())
        .reduce(1.0, (a, b) -> a * b);
  }
}
