package org.eliminant.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.LimitExceededException;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.Forms;
import org.junit.jupiter.api.Test;

class GenericSystemsTest {
  private static SystemType type(int[] dimensions, int... degree) {
    return SystemType.of(dimensions, List.of(DegreeVector.of(degree)));
  }

  @Test
  void everyCoefficientHasItsOwnName() {
    PolynomialSystem linear = GenericSystems.of(type(new int[] {30}, 1)).generic();
    assertThat(linear.parameters()).hasSize(31 * 31).contains("c1_11", "c11_1");
    PolynomialSystem groups = GenericSystems.of(type(new int[] {1, 2, 1, 1}, 1, 2, 0, 1)).generic();
    assertThat(groups.variables()).containsExactly("x1", "x2_1", "x2_2", "x3", "x4");
    assertThat(groups.parameters()).hasSize(6 * 2 * 6 * 2);
  }

  @Test
  void systemsHaveTheTypeThatWasAskedFor() {
    SystemType type =
        SystemType.of(
            new int[] {1, 1},
            List.of(DegreeVector.of(0, 0), DegreeVector.of(2, 0), DegreeVector.of(1, 3)));
    for (GenericSystems systems :
        List.of(GenericSystems.of(type), GenericSystems.of(type).homogeneous())) {
      assertThat(Forms.of(systems.generic()).type()).isEqualTo(type);
      assertThat(Forms.of(systems.random(7, BigInteger.ONE)).type()).isEqualTo(type);
    }
  }

  @Test
  void theSeedFixesTheCoefficients() {
    GenericSystems systems = GenericSystems.of(type(new int[] {1}, 60));
    PolynomialSystem system = systems.random(1, BigInteger.TWO);
    assertThat(system)
        .isEqualTo(systems.random(1, BigInteger.TWO))
        .isNotEqualTo(systems.random(2, BigInteger.TWO));
    Polynomial f = system.polynomials().get(0);
    assertThat(IntStream.range(0, 61).mapToObj(t -> f.coefficient(t).toString()))
        .containsOnly("-2", "-1", "1", "2");
  }

  @Test
  void refusesHugeSystemsAtOnce() {
    assertThatThrownBy(GenericSystems.of(type(new int[] {20}, 50))::generic)
        .isInstanceOf(LimitExceededException.class);
  }
}
