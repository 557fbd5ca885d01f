package org.eliminant.backend.jscience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;
import org.eliminant.api.Rational;
import org.jscience.mathematics.function.Variable;
import org.junit.jupiter.api.Test;

class JScienceTest {
  private static final Polynomial X = Polynomial.variable("x");
  private static final Polynomial Y = Polynomial.variable("y");

  @Test
  void integersKeepTheirValueAtEveryWordBoundary() {
    Random random = new Random(1);
    for (int bits = 0; bits < 400; bits++) {
      BigInteger power = BigInteger.ONE.shiftLeft(bits);
      for (BigInteger size :
          List.of(power, power.subtract(BigInteger.ONE), new BigInteger(bits, random))) {
        for (BigInteger value : List.of(size, size.negate())) {
          assertThat(JScience.to(value).toString()).isEqualTo(value.toString());
          assertThat(JScience.from(JScience.to(value))).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void fractionsKeepTheirValue() {
    assertThat(JScience.to(Rational.of(-6, 4)).toString()).isEqualTo("-3/2");
    Random random = new Random(2);
    for (int bits = 0; bits < 300; bits++) {
      Rational value =
          Rational.of(
              new BigInteger(bits, random).negate(),
              new BigInteger(random.nextInt(300), random).add(BigInteger.ONE));
      assertThat(JScience.from(JScience.to(value))).isEqualTo(value);
    }
  }

  @Test
  void polynomialsShareVariablesAndMultiplyAlike() {
    Polynomial f =
        X.pow(2).multiply(Y).multiply(Rational.of(3, 2)).subtract(Y).add(Polynomial.of(7));
    Polynomial g = X.subtract(Y);
    Map<String, Variable<org.jscience.mathematics.number.Rational>> variables = new HashMap<>();
    assertThat(JScience.from(JScience.to(f, variables).times(JScience.to(g, variables))))
        .isEqualTo(f.multiply(g));
    assertThat(variables).containsOnlyKeys("x", "y");
    for (Polynomial p : List.of(Polynomial.ZERO, Polynomial.of(-4), f.add(g).pow(6))) {
      assertThat(JScience.from(JScience.to(p))).isEqualTo(p);
    }
  }

  @Test
  void jscienceInvertsAConvertedHilbertMatrix() {
    Matrix hilbert = Matrix.of(3, 3, (i, j) -> Polynomial.of(Rational.of(1, i + j + 1)));
    assertThat(JScience.from(JScience.to(hilbert).inverse()))
        .isEqualTo(Matrix.of(new long[][] {{9, -36, 30}, {-36, 192, -180}, {30, -180, 180}}));
  }

  @Test
  void refusesMatricesThatJScienceCannotHold() {
    assertThatThrownBy(() -> JScience.to(Matrix.of(1, 1, (i, j) -> X)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> JScience.to(Matrix.zero(0, 2)))
        .isInstanceOf(InvalidInputException.class);
  }
}
