package org.eliminant.backend.jscience;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Monomial;
import org.jscience.mathematics.function.Constant;
import org.jscience.mathematics.function.Polynomial;
import org.jscience.mathematics.function.Term;
import org.jscience.mathematics.function.Variable;
import org.jscience.mathematics.number.LargeInteger;
import org.jscience.mathematics.number.Rational;
import org.jscience.mathematics.vector.DenseMatrix;
import org.jscience.mathematics.vector.Matrix;

/** Exact conversions {@code to} and {@code from} JScience's numbers, polynomials and matrices. */
public final class JScience {
  private JScience() {}

  /** The same integer. */
  public static LargeInteger to(BigInteger value) {
    LargeInteger magnitude = LargeInteger.valueOf(value.abs());
    return value.signum() < 0 ? magnitude.opposite() : magnitude;
  }

  /** The same fraction. */
  public static Rational to(org.eliminant.api.Rational value) {
    return Rational.valueOf(to(value.numerator()), to(value.denominator()));
  }

  /** The same polynomial, in new variables. */
  public static Polynomial<Rational> to(org.eliminant.api.Polynomial polynomial) {
    return to(polynomial, new HashMap<>());
  }

  /**
   * The same polynomial. JScience combines polynomials only if they share their variable objects,
   * so these are taken from the map by name, and missing ones are added to it.
   */
  public static Polynomial<Rational> to(
      org.eliminant.api.Polynomial polynomial, Map<String, Variable<Rational>> variables) {
    return polynomial.isZero()
        ? Constant.valueOf(Rational.ZERO)
        : sum(polynomial, 0, polynomial.termCount(), variables);
  }

  /**
   * The same matrix.
   *
   * @throws InvalidInputException if it has no entries, or one that is no number
   */
  public static DenseMatrix<Rational> to(org.eliminant.api.Matrix matrix) {
    if (matrix.rows() == 0 || matrix.columns() == 0) {
      throw new InvalidInputException("a JScience matrix needs at least one row and one column");
    }
    Rational[][] entries = new Rational[matrix.rows()][matrix.columns()];
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        org.eliminant.api.Polynomial entry = matrix.get(i, j);
        if (!entry.isConstant()) {
          throw new InvalidInputException("a JScience matrix of rationals cannot hold " + entry);
        }
        entries[i][j] = to(entry.constantTerm());
      }
    }
    return DenseMatrix.valueOf(entries);
  }

  /** The same integer. */
  public static BigInteger from(LargeInteger value) {
    LargeInteger magnitude = value.abs();
    byte[] bytes = new byte[magnitude.bitLength() / Byte.SIZE + 1];
    BigInteger result = new BigInteger(1, bytes, 0, magnitude.toByteArray(bytes, 0));
    return value.isNegative() ? result.negate() : result;
  }

  /** The same fraction. */
  public static org.eliminant.api.Rational from(Rational value) {
    return org.eliminant.api.Rational.of(from(value.getDividend()), from(value.getDivisor()));
  }

  /** The same polynomial; variables are named by their symbols. */
  public static org.eliminant.api.Polynomial from(Polynomial<Rational> polynomial) {
    org.eliminant.api.Polynomial.Builder sum = org.eliminant.api.Polynomial.builder();
    for (Term term : polynomial.getTerms()) {
      Monomial monomial = Monomial.ONE;
      for (int k = 0; k < term.size(); k++) {
        monomial =
            monomial.multiply(Monomial.of(term.getVariable(k).getSymbol(), term.getPower(k)));
      }
      sum.add(from(polynomial.getCoefficient(term)), monomial);
    }
    return sum.build();
  }

  /** The same matrix. */
  public static org.eliminant.api.Matrix from(Matrix<Rational> matrix) {
    return org.eliminant.api.Matrix.of(
        matrix.getNumberOfRows(),
        matrix.getNumberOfColumns(),
        (i, j) -> org.eliminant.api.Polynomial.of(from(matrix.get(i, j))));
  }

  /** Adds by halves, since each addition copies both summands. */
  private static Polynomial<Rational> sum(
      org.eliminant.api.Polynomial polynomial,
      int from,
      int to,
      Map<String, Variable<Rational>> variables) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return sum(polynomial, from, middle, variables).plus(sum(polynomial, middle, to, variables));
    }
    Monomial monomial = polynomial.monomial(from);
    Term term = Term.ONE;
    for (String name : monomial.variables()) {
      Variable<Rational> variable = variables.computeIfAbsent(name, Variable.Local::new);
      term = term.times(Term.valueOf(variable, monomial.exponent(name)));
    }
    return Polynomial.valueOf(to(polynomial.coefficient(from)), term);
  }
}
