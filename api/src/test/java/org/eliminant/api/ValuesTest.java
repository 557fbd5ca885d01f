package org.eliminant.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static final Polynomial X = Polynomial.variable("x");
  private static final Polynomial Y = Polynomial.variable("y");

  @Test
  void printsExpandedWithCoefficientsFirst() {
    Polynomial f =
        Polynomial.of(7).subtract(Y).add(X.pow(2).multiply(Y).multiply(Rational.of(6, 4)));
    assertThat(f).hasToString("3/2*x^2*y - y + 7");
    assertThat(X.subtract(Y).pow(3)).hasToString("x^3 - 3*x^2*y + 3*x*y^2 - y^3");
    assertThat(X.subtract(X)).hasToString("0");
  }

  @Test
  void ordersNamesNaturally() {
    assertThat(Monomial.of(List.of("x10", "x2", "a", "x2"), new int[] {1, 1, 3, 1}))
        .hasToString("a^3*x2^2*x10");
  }

  @Test
  void substitutesAllVariablesAtOnce() {
    Polynomial f = X.pow(2).add(Y);
    assertThat(f.substitute(Map.of("x", Y, "y", X))).hasToString("y^2 + x");
    assertThat(f.derivative("x")).hasToString("2*x");
  }

  @Test
  void countsRootsAsInMantzaflarisTsigaridasExample42() {
    SystemType type =
        SystemType.of(
            new int[] {1, 1},
            List.of(DegreeVector.of(1, 1), DegreeVector.of(1, 2), DegreeVector.of(2, 1)));
    assertThat(type.bezoutNumbers()).extracting(BigInteger::intValue).containsExactly(5, 3, 3);
  }

  @Test
  void refusesACompositeModulusAndLowFormalDegrees() {
    PolynomialSystem system = PolynomialSystem.of(List.of(List.of("x")), List.of(X.pow(2), Y));
    assertThatThrownBy(() -> system.withModulus(BigInteger.valueOf(21)))
        .hasMessageContaining("not a prime");
    assertThatThrownBy(() -> system.withFormalDegrees(List.of(DegreeVector.of(1))))
        .hasMessageContaining("polynomial 1");
  }
}
