package org.eliminant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.formats.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private final Eliminant eliminant = Eliminant.create();

  private static PolynomialSystem example(String name) throws IOException {
    return Systems.read(Path.of("..", "examples", name + ".txt"));
  }

  /** Expected values from PARI's polresultant, and the discriminant 7^7 of Klein's quartic. */
  @ParameterizedTest
  @CsvSource({
    "algebraic-sum,z^6 - 6*z^4 - 6*z^3 + 12*z^2 - 36*z + 1",
    "algebraic-product,z^6 - 3*z^4 - 4*z^3 + z^2 + z - 1",
    "algebraic-value,z^3 - 6*z - 6",
    "klein-quartic,13492928512"
  })
  void givesTheKnownAnswer(String name, String expected) throws IOException {
    assertThat(eliminant.resultant(example(name))).hasToString(expected);
  }

  @Test
  void threeGenericConicsHave21894Terms() throws IOException {
    Polynomial resultant = eliminant.resultant(example("three-conics"));
    assertThat(resultant.termCount()).isEqualTo(21894);
    assertThat(resultant.coefficient(Systems.polynomial("(a0*b3*c5)^4").monomial(0)))
        .isEqualTo(Rational.ONE);
  }

  @Test
  void nashConditionHasSingularsEliminantAsAFactor() throws IOException {
    assertThat(eliminant.factor(eliminant.resultant(example("nash-condition"))).factors())
        .extracting(Factorization.Factor::polynomial)
        .contains(
            Systems.polynomial("15*a^2*w^2-26*a^2*w-27*a*w^2+8*a^2+80*a*w-54*w^2-33*a+24*w+2"));
  }

  @Test
  void spoutHasAnImplicitEquationOfDegree18() throws IOException {
    PolynomialSystem patch = example("teapot-spout");
    Polynomial equation = eliminant.resultant(patch);
    assertThat(equation.degree()).isEqualTo(18);
    assertVanishesOn(patch, equation);
  }

  @Test
  void bodyHasBasePointsAndStillAnImplicitEquation() throws IOException {
    PolynomialSystem patch = example("teapot-body");
    assertThat(eliminant.resultant(patch).isZero()).isTrue();
    Polynomial equation = eliminant.projection(patch);
    assertThat(equation.isConstant()).isFalse();
    assertVanishesOn(patch, equation);
  }

  private static void assertVanishesOn(PolynomialSystem patch, Polynomial equation) {
    Map<String, Polynomial> at =
        Map.of("s", Polynomial.of(Rational.of(2, 7)), "t", Polynomial.of(Rational.of(3, 11)));
    Map<String, Polynomial> point = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      String name = "xyz".substring(i, i + 1);
      point.put(
          name, Polynomial.variable(name).subtract(patch.polynomials().get(i).substitute(at)));
    }
    assertThat(equation.substitute(point)).isEqualTo(Polynomial.ZERO);
  }
}
