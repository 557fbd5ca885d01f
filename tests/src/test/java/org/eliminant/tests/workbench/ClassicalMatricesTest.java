package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eliminant.tests.workbench.Examples.ELIMINANT;
import static org.eliminant.tests.workbench.Examples.assertEqualUpToSign;
import static org.eliminant.tests.workbench.Examples.determinant;
import static org.eliminant.tests.workbench.Examples.matrix;
import static org.eliminant.tests.workbench.Examples.random;
import static org.eliminant.tests.workbench.Examples.type;
import static org.eliminant.tests.workbench.Examples.vector;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eliminant.api.LabelledMatrix;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.ResultantMatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalMatricesTest {
  private static final PolynomialSystem PAIR =
      Systems.parse("x", "2*x^3 - x + 5", "3*x^2 + 4*x - 7");

  @Test
  void sylvesterAndBezoutGivePariValue() {
    assertThat(determinant(ResultantMatrices.of(PAIR).sylvester().matrix()))
        .isEqualTo(Polynomial.of(-2928));
    Matrix bezout = ResultantMatrices.of(PAIR).bezout().matrix();
    assertThat(bezout).isEqualTo(bezout.transpose());
    assertEqualUpToSign(determinant(bezout), Polynomial.of(2 * 2928));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 4/2 | 0",
        "1 | 0/3 | 0",
        "2 | 2/1/3 | 0",
        "1,1 | 1,2/2,1/1,0 | 1,0",
        "2,1 | 1,2 | 1,0"
      })
  void dixonsEntriesAreTheCoefficientsOfHisDeterminant(
      String dimensions, String degrees, String groups) {
    PolynomialSystem system = random(type(dimensions, degrees));
    List<Integer> order = Arrays.stream(vector(groups).toArray()).boxed().toList();
    List<String> names = order.stream().flatMap(k -> system.groups().get(k).stream()).toList();
    Polynomial expected =
        determinant(
            Matrix.of(
                names.size() + 1,
                names.size() + 1,
                (i, t) ->
                    system
                        .polynomials()
                        .get(i)
                        .substitute(
                            names.stream()
                                .limit(t)
                                .collect(
                                    Collectors.toMap(x -> x, x -> Polynomial.variable(x + "p"))))));
    LabelledMatrix dixon = ResultantMatrices.of(system).dixon(order);
    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; i < dixon.matrix().rows(); i++) {
      for (int j = 0; j < dixon.matrix().columns(); j++) {
        String monomial = dixon.rows().labels().get(i) + "*" + dixon.columns().labels().get(j);
        sum =
            sum.add(
                dixon.matrix().get(i, j).multiply(Systems.polynomial(monomial.replace('\'', 'p'))));
      }
    }
    for (String x : names) {
      sum = sum.multiply(Systems.polynomial(x + " - " + x + "p"));
    }
    assertThat(sum).isEqualTo(expected).isNotEqualTo(Polynomial.ZERO);
  }

  @Test
  void dixonsSquareMatrixKeepsItsZeroRows() {
    PolynomialSystem system =
        Systems.parse("x/y", "x + y", "x - 1", "y - 2").withFormalDegrees(Systems.degrees("1,1"));
    assertThat(ResultantMatrices.of(system).dixon(List.of(0, 1)).matrix())
        .isEqualTo(matrix("3 0", "0 0"));
  }

  @Test
  void macaulaysQuotientHasMacaulay2Value() {
    ResultantMatrices matrices =
        ResultantMatrices.of(
            Systems.parse(
                "x,y,z",
                "2*x^3-3*x*y*z+y^3+5*z^3+x^2*y",
                "x^2+4*x*y-y^2+3*y*z+z^2",
                "3*x+2*y-7*z"));
    Polynomial minor = determinant(matrices.macaulayMinor().matrix());
    assertThat(minor.isZero()).isFalse();
    assertThat(determinant(matrices.macaulay().matrix()))
        .isEqualTo(minor.multiply(Rational.of(-50429776)));
  }

  @ParameterizedTest
  @CsvSource({"1, 2/3", "1, 0/0", "2, 2/0/3", "2, 3/3/3", "3, 1/2/1/2", "2, 0/0/4"})
  void macaulaysQuotientIsTheResultant(String dimension, String degrees) {
    PolynomialSystem system = random(type(dimension, degrees));
    ResultantMatrices matrices = ResultantMatrices.of(system);
    assertThat(determinant(matrices.macaulay().matrix()))
        .isEqualTo(
            determinant(matrices.macaulayMinor().matrix()).multiply(ELIMINANT.resultant(system)))
        .isNotEqualTo(Polynomial.ZERO);
  }

  @Test
  void entriesAreReducedModuloThePrime() {
    BigInteger prime = BigInteger.valueOf(5);
    PolynomialSystem conics = random(type("2", "2"));
    List<Function<PolynomialSystem, LabelledMatrix>> makers =
        List.of(
            s -> ResultantMatrices.of(s).macaulay(),
            s -> ResultantMatrices.of(s).sylvester(),
            s -> ResultantMatrices.of(s).dixon(List.of(0)));
    for (Function<PolynomialSystem, LabelledMatrix> maker : makers) {
      Matrix plain = maker.apply(conics).matrix();
      assertThat(maker.apply(conics.withModulus(prime)).matrix())
          .isEqualTo(
              Matrix.of(plain.rows(), plain.columns(), (i, j) -> plain.get(i, j).mod(prime)));
    }
  }
}
