package org.eliminant.benchmarks.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eliminant.api.Polynomial;
import org.eliminant.formats.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadTest {
  private static Workload named(String name) {
    return new Settings().standard(name);
  }

  /** The counts are products of binomial coefficients. */
  @ParameterizedTest
  @CsvSource({
    "dense-4x5, 4, 56", "dense-8x2, 8, 36", "curves-40, 2, 861", "eliminate-4x5-mod, 4, 126",
    "multi-1320, 6, 100", "tensor-mixed, 3, 130", "solve-tensor-8, 2, 81", "generic-disc-10, 1, 11"
  })
  void workloadsAreDense(String name, int polynomials, int terms) {
    List<Polynomial> system = named(name).system().polynomials();
    assertThat(system).hasSize(polynomials).doesNotHaveDuplicates();
    assertThat(system.get(0).termCount()).isEqualTo(terms);
  }

  @Test
  void aSpotCheckTellsTheDiscriminantFromItsNegative() {
    Workload quadric =
        new Workload("quadric", "discriminant", Systems.parse("x", "a*x^2 + b*x + c"), null, 0);
    assertThat(SpotCheck.agrees(quadric, "b^2 - 4*a*c\n", 1)).isTrue();
    assertThat(SpotCheck.agrees(quadric, "4*a*c - b^2\n", 1)).isFalse();
  }

  @Test
  void theSeedFixesTheWorkloads() {
    assertThat(Workload.small(1)).isEqualTo(Workload.small(1)).isNotEqualTo(Workload.small(2));
  }

  @Test
  void agreementIsExactExceptForTheUnitOfAnIdeal() {
    Workload modular = named("eliminate-4x5-mod");
    assertThat(Peer.SINGULAR_ELIMINATE.agrees(modular, "2*t + 65519\n", "t-1\n")).isTrue();
    assertThat(Peer.SINGULAR_ELIMINATE.agrees(modular, "2*t + 65519\n", "t+1\n")).isFalse();
    assertThat(Peer.SINGULAR_ELIMINATE.agrees(modular, "0\n", "t+1\n")).isFalse();
    assertThat(Peer.PARI.agrees(named("curves-40"), "x - 1\n", "1 - x\n")).isFalse();
  }
}
