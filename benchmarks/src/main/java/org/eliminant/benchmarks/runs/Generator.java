package org.eliminant.benchmarks.runs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.api.SystemType;

/** Dense systems with seeded coefficients. {@link Random} gives the same ones on every JDK. */
final class Generator {
  private final Random random;
  private final BigInteger bound;

  /** Coefficients are non-zero and at most {@code bound} in absolute value. */
  Generator(long seed, BigInteger bound) {
    this.random = new Random(seed);
    this.bound = bound;
  }

  /** Coefficients of two digits. */
  Generator(long seed) {
    this(seed, BigInteger.valueOf(99));
  }

  /** n forms of one degree in n variables. */
  PolynomialSystem dense(int n, int degree) {
    return forms(SystemType.of(new int[] {n - 1}, List.of(DegreeVector.of(degree))));
  }

  /** Forms of a type, in x0, x1, … / y0, y1, … and so on. */
  PolynomialSystem forms(SystemType type) {
    List<List<String>> groups = new ArrayList<>();
    for (int k = 0; k < type.groupCount(); k++) {
      groups.add(names("xyzuvw".substring(k, k + 1), type.dimension(k) + 1));
    }
    return PolynomialSystem.of(
        groups, type.degrees().stream().map(d -> over(monomials(groups, d, true))).toList());
  }

  /** Polynomials of a total degree in the variables and one parameter. */
  PolynomialSystem eliminating(List<String> variables, String parameter, int degree) {
    List<String> all = new ArrayList<>(variables);
    all.add(parameter);
    List<Monomial> support = monomials(all, degree, false);
    return PolynomialSystem.of(
        List.of(variables), Stream.generate(() -> over(support)).limit(all.size()).toList());
  }

  /** Two affine curves of bidegree (d, d). */
  PolynomialSystem tensorCurves(int degree) {
    List<List<String>> groups = List.of(List.of("x0"), List.of("y0"));
    List<Monomial> support = monomials(groups, DegreeVector.of(degree, degree), false);
    return PolynomialSystem.of(groups, List.of(over(support), over(support)));
  }

  /** Polynomials in x0, x1, … whose coefficients are a0, a1, …, then b0, b1, … and so on. */
  static PolynomialSystem generic(int count, int variables, int degree) {
    List<String> group = names("x", variables);
    List<Monomial> support = monomials(group, degree, variables > 1);
    List<Polynomial> polynomials = new ArrayList<>();
    for (char letter = 'a'; polynomials.size() < count; letter++) {
      Polynomial.Builder f = Polynomial.builder();
      for (int j = 0; j < support.size(); j++) {
        f.add(Rational.ONE, support.get(j).multiply(Monomial.of("" + letter + j, 1)));
      }
      polynomials.add(f.build());
    }
    return PolynomialSystem.of(List.of(group), polynomials);
  }

  private Polynomial over(List<Monomial> support) {
    Polynomial.Builder f = Polynomial.builder();
    for (Monomial monomial : support) {
      BigInteger c = new BigInteger(bound.bitLength() + 32, random).mod(bound).add(BigInteger.ONE);
      f.add(Rational.of(random.nextBoolean() ? c : c.negate()), monomial);
    }
    return f.build();
  }

  private static List<String> names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).toList();
  }

  private static List<Monomial> monomials(
      List<List<String>> groups, DegreeVector d, boolean exact) {
    List<Monomial> all = List.of(Monomial.ONE);
    for (int k = 0; k < groups.size(); k++) {
      List<Monomial> factors = monomials(groups.get(k), d.get(k), exact);
      all = all.stream().flatMap(monomial -> factors.stream().map(monomial::multiply)).toList();
    }
    return all;
  }

  /** The monomials of exactly this degree, or of at most this degree. */
  private static List<Monomial> monomials(List<String> names, int degree, boolean exact) {
    if (names.isEmpty()) {
      return exact && degree > 0 ? List.of() : List.of(Monomial.ONE);
    }
    List<Monomial> all = new ArrayList<>();
    for (int e = degree; e >= 0; e--) {
      for (Monomial rest : monomials(names.subList(1, names.size()), degree - e, exact)) {
        all.add(rest.multiply(Monomial.of(names.get(0), e)));
      }
    }
    return all;
  }
}
