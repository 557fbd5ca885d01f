package org.eliminant.complexes;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Limits;
import org.eliminant.api.Matrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.api.SystemType;
import org.eliminant.cohomology.Kunneth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeymanComplexTest {
  private static final int[][] SPACES = {{1}, {2}, {3}, {1, 1}, {1, 2}, {2, 1}, {1, 1, 1}};

  private static Polynomial quadratic(int a, int b, int c) {
    Polynomial x = Polynomial.variable("x");
    return x.multiply(Rational.of(a)).add(Polynomial.of(b)).multiply(x).add(Polynomial.of(c));
  }

  /** Mixed degrees with zeros; fractions, parameters, coefficients of any length and moduli. */
  private static WeymanComplex randomComplex(long seed) {
    Random random = new Random(seed);
    int[] dimensions = SPACES[random.nextInt(SPACES.length)];
    int n = Arrays.stream(dimensions).sum();
    List<List<String>> groups = new ArrayList<>();
    for (int l : dimensions) {
      groups.add(
          IntStream.rangeClosed(0, l).mapToObj(j -> "xyz".charAt(groups.size()) + "" + j).toList());
    }
    List<String> names = groups.stream().flatMap(List::stream).toList();
    int bits = random.nextInt(3) == 0 ? 4 : 10 + random.nextInt(70);
    List<DegreeVector> degrees = new ArrayList<>();
    List<Polynomial> forms = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      degrees.add(DegreeVector.of(random.ints(dimensions.length, 0, n < 3 ? 4 : 3).toArray()));
      Polynomial.Builder form = Polynomial.builder();
      for (int[] e : Kunneth.of(dimensions).basis(degrees.get(i))) {
        Rational c =
            Rational.of(
                new BigInteger(bits, random).subtract(BigInteger.TEN),
                BigInteger.valueOf(1 + 2 * (i % 2)));
        form.add(c, Monomial.of(names, e).multiply(Monomial.of("t", random.nextInt(8) / 7)));
      }
      forms.add(form.build());
    }
    PolynomialSystem system = PolynomialSystem.of(groups, forms).withFormalDegrees(degrees);
    int exponent = new int[] {0, 0, 0, 3, 61, 127}[random.nextInt(6)];
    system =
        exponent == 0
            ? system
            : system.withModulus(BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE));
    int[] m = SystemType.of(dimensions, degrees).degreeSum().toArray();
    Arrays.setAll(m, k -> random.nextInt(m[k] + 2) - dimensions[k]);
    return WeymanComplex.of(system, DegreeVector.of(m));
  }

  @Test
  void sharedWorkGivesTheDefinitionAndAComplex() {
    int checked = 0;
    for (long seed = 0; checked < 150; seed++) {
      WeymanComplex complex = randomComplex(seed * 7919);
      if (complex.rank(0) + complex.rank(1) > 70) {
        continue;
      }
      checked++;
      for (int degree = complex.highestDegree(); degree > complex.lowestDegree(); degree--) {
        Matrix map = complex.differential(degree);
        assertThat(map).as("seed %d", seed).isEqualTo(PlainWalk.differential(complex, degree));
        Matrix square = map.multiply(complex.differential(degree - 1));
        Matrix reduced =
            Matrix.view(
                square.rows(),
                square.columns(),
                (i, j) -> complex.modulus().map(square.get(i, j)::mod).orElse(square.get(i, j)));
        assertThat(reduced).isEqualTo(Matrix.zero(square.rows(), square.columns()));
      }
    }
  }

  /** The one block of n linear forms is their determinant, here a product of n numbers. */
  @Test
  void entriesStayExactWhileTheyOutgrowOneWordAndTwo() {
    List<String> names = List.of("w", "x", "y", "z");
    Random random = new Random(1);
    for (int bits = 12; bits < 64; bits++) {
      List<Polynomial> forms = new ArrayList<>();
      Polynomial sum = Polynomial.ZERO;
      BigInteger product = BigInteger.ONE;
      for (String name : names) {
        BigInteger c = new BigInteger(bits, random).setBit(0).negate();
        product = product.multiply(c);
        sum = sum.add(Polynomial.variable(name).multiply(Rational.of(c)));
        forms.add(sum);
      }
      WeymanComplex complex =
          WeymanComplex.of(PolynomialSystem.of(List.of(names), forms), DegreeVector.of(0));
      assertThat(complex.differential(1).get(0, 0))
          .isIn(Polynomial.of(product), Polynomial.of(product.negate()));
    }
  }

  @Test
  void twoQuadraticsGiveBezoutsMatrix() {
    PolynomialSystem system =
        PolynomialSystem.of(List.of(List.of("x")), List.of(quadratic(1, 2, 3), quadratic(4, 5, 7)));
    WeymanComplex complex = WeymanComplex.of(system, DegreeVector.of(1));
    assertThat(complex.differential(1))
        .isEqualTo(Matrix.of(new long[] {-3, -5}, new long[] {-5, -1}));
    assertThat(complex.labels(1)).containsExactly("x^-2*h^-1 {0,1}", "x^-1*h^-2 {0,1}");
    assertThat(complex.labels(0)).containsExactly("x", "h");
    KoszulComplex koszul = KoszulComplex.of(system, DegreeVector.of(2));
    assertThat(koszul.differential(1))
        .isEqualTo(Matrix.of(new long[] {1, 2, 3}, new long[] {4, 5, 7}));
  }

  /**
   * The smallest matrices in Dickenstein and Emiris; five quartics have no determinantal vector.
   */
  @ParameterizedTest
  @CsvSource({
    "1 2,2 3,72",
    "2 2,3 2,340",
    "2 1 1,2 2 2,224",
    "3 2,2 3,1320",
    "3,5,245",
    "4,4,680",
    "30,1,31"
  })
  void plannerFindsTheSmallestComplex(String dimensions, String degree, int size) {
    SystemType type = SystemType.of(numbers(dimensions), List.of(DegreeVector.of(numbers(degree))));
    WeymanTerms terms = WeymanTerms.of(type, Planner.cheapest(type, Limits.defaults()));
    assertThat(terms.rank(0).max(terms.rank(1))).isEqualTo(size);
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
