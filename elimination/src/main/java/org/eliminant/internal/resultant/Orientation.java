package org.eliminant.internal.resultant;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Limits;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.ModularMatrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.SystemType;
import org.eliminant.cohomology.Bott;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.complexes.internal.Differential;
import org.eliminant.complexes.internal.Differentials;
import org.eliminant.complexes.internal.IntegerForms;
import org.eliminant.complexes.internal.Term;
import org.eliminant.internal.Bezout;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.Primes;
import org.eliminant.matrices.internal.ComplexDeterminant;

/**
 * How the determinant of a Weyman complex, with its last map in the numerator, becomes the
 * resultant.
 *
 * @param inverted whether K_1 → K_0 ends up in the denominator
 * @param negated whether the sign must change so that the reference system's is positive
 */
record Orientation(boolean inverted, boolean negated) implements Serializable {
  /** No change, for a plain determinant. */
  static final Orientation PLAIN = new Orientation(false, false);

  /** Finds the sign from one modular image of a system whose resultant is known. */
  static Orientation of(WeymanTerms terms, Differentials builder, Engine engine) {
    SystemType type = terms.type();
    MatrixBackend backend = engine.backend();
    // The reference resultant is a product of differences j − i ≤ n, so a prime above n keeps it.
    PrimeField field =
        new PrimeField(Primes.below(1L << backend.primeBits(terms.rank(0).intValue())));
    List<List<Term>> forms = new ArrayList<>();
    for (int i = 0; i <= type.dimension(); i++) {
      forms.add(type.groupCount() == 1 ? power(type, i) : reference(type, i, field));
    }
    IntegerForms known = IntegerForms.of(type, forms, BigInteger.valueOf(field.prime()));
    List<ModularMatrix> maps = new ArrayList<>();
    for (Differential map : builder.like(known).all(terms)) {
      maps.add(map.mod(field).at(new long[0]));
    }
    boolean inverted = terms.lowestDegree() % 2 != 0;
    long value =
        new Orientation(inverted, false)
            .apply(ComplexDeterminant.modular(maps, field, backend), field);
    long expected = type.groupCount() == 1 ? 1 : referenceResultant(type, field, engine.limits());
    if (value != expected && value != field.negate(expected)) {
      throw new IllegalStateException(
          "the backend " + backend.name() + " gives a wrong determinant for the reference system");
    }
    return new Orientation(inverted, value != expected);
  }

  long apply(long determinant, PrimeField field) {
    long value = inverted && determinant != 0 ? field.inverse(determinant) : determinant;
    return negated ? field.negate(value) : value;
  }

  /** x_i^d_i: in one group these have resultant 1, and their complex is almost empty. */
  private static List<Term> power(SystemType type, int i) {
    int[] exponents = new int[type.dimension() + 1];
    exponents[i] = type.degrees().get(i).get(0);
    return List.of(new Term(new int[][] {exponents}, Monomial.ONE, BigInteger.ONE));
  }

  /** Π_k (x_k0 + i·x_k1 + i²·x_k2 + …)^d_ik, by the multinomial theorem. */
  private static List<Term> reference(SystemType type, int i, PrimeField field) {
    List<Term> terms = List.of(new Term(new int[0][], Monomial.ONE, BigInteger.ONE));
    for (int k = 0; k < type.groupCount(); k++) {
      int degree = type.degrees().get(i).get(k);
      long[] factorials = new long[degree + 1];
      factorials[0] = 1;
      for (int e = 1; e <= degree; e++) {
        factorials[e] = field.multiply(factorials[e - 1], e);
      }
      List<Term> longer = new ArrayList<>();
      for (int[] exponents : Bott.of(type.dimension(k)).basis(DegreeVector.of(degree))) {
        long divisor = 1;
        long power = 0;
        for (int j = 0; j < exponents.length; j++) {
          divisor = field.multiply(divisor, factorials[exponents[j]]);
          power += (long) j * exponents[j];
        }
        long c =
            field.multiply(
                field.multiply(factorials[degree], field.inverse(divisor)), field.pow(i, power));
        for (Term head : c == 0 ? List.<Term>of() : terms) {
          int[][] all = Arrays.copyOf(head.exponents(), k + 1);
          all[k] = exponents;
          longer.add(
              new Term(
                  all,
                  Monomial.ONE,
                  BigInteger.valueOf(field.multiply(c, head.coefficient().longValue()))));
        }
      }
      terms = longer;
    }
    return terms;
  }

  /**
   * The product formula gives Vandermonde determinants. The factor j − i occurs once for each
   * choice of linear factors that puts both i and j in the group with l_k + 1 forms.
   */
  private static long referenceResultant(SystemType type, PrimeField field, Limits limits) {
    List<DegreeVector> degrees = type.degrees();
    Map<List<DegreeVector>, BigInteger> known = new HashMap<>();
    long value = 1;
    for (int j = 2; j < degrees.size(); j++) {
      for (int i = 0; i < j - 1; i++) {
        List<DegreeVector> pair = List.of(degrees.get(i), degrees.get(j));
        BigInteger exponent = known.get(pair);
        if (exponent == null) {
          List<DegreeVector> others = new ArrayList<>(degrees);
          others.remove(j);
          others.remove(i);
          exponent = BigInteger.ZERO;
          for (int k = 0; k < type.groupCount(); k++) {
            int[] rest = type.dimensions();
            rest[k]--;
            long ways = (long) degrees.get(i).get(k) * degrees.get(j).get(k);
            exponent =
                exponent.add(
                    Bezout.number(rest, others, limits).multiply(BigInteger.valueOf(ways)));
          }
          known.put(pair, exponent);
        }
        value = field.multiply(value, field.pow(j - i, exponent.longValueExact()));
      }
    }
    return value;
  }
}
