package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eliminant.tests.workbench.Examples.determinant;
import static org.eliminant.tests.workbench.Examples.homology;
import static org.eliminant.tests.workbench.Examples.matrix;
import static org.eliminant.tests.workbench.Examples.type;
import static org.eliminant.tests.workbench.Examples.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eliminant.api.ChainComplex;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Limits;
import org.eliminant.api.Matrix;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.complexes.KoszulComplex;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.GenericSystems;
import org.eliminant.formulas.KoszulTower;
import org.eliminant.formulas.ResultantMatrices;
import org.eliminant.matrices.Complexes;
import org.eliminant.matrices.Homology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Anokhina, Morozov and Shakirov, "Resultant as determinant of Koszul complex". */
class KoszulComplexesTest {
  /**
   * The tables of Section 4: for n|r, each level as its dimensions and its Euler characteristic.
   */
  @ParameterizedTest
  @CsvSource({
    "3, 2, 1=1; 3=3; 3 6=3; 9 10=1; 3 18 15=0; 9 30 21=0; 1 18 45 28=0; 3 30 63 36=0",
    "3, 3, 1=1; 3=3; 6=6; 3 10=7; 9 15=6; 18 21=3; 3 30 28=1; 9 45 36=0; 18 63 45=0; 1 30 84 55=0;"
        + " 3 45 108 66=0; 6 63 135 78=0",
    "3, 4, 1=1; 3=3; 6=6; 10=10; 3 15=12; 9 21=12; 18 28=10; 30 36=6; 3 45 45=3; 9 63 55=1;"
        + " 18 84 66=0; 30 108 78=0",
    "4, 2, 1=1; 4=4; 4 10=6; 16 20=4; 6 40 35=1; 24 80 56=0; 4 60 140 84=0; 16 120 224 120=0",
    "4, 3, 1=1; 4=4; 10=10; 4 20=16; 16 35=19; 40 56=16; 6 80 84=10; 24 140 120=4; 60 224 165=1;"
        + " 4 120 336 220=0; 16 210 480 286=0; 40 336 660 364=0; 1 80 504 880 455=0;"
        + " 4 140 720 1144 560=0; 10 224 990 1456 680=0",
    "4, 4, 1=1; 4=4; 10=10; 20=20; 4 35=31; 16 56=40; 40 84=44; 80 120=40; 6 140 165=31;"
        + " 24 224 220=20; 60 336 286=10; 120 480 364=4; 4 210 660 455=1; 16 336 880 560=0;"
        + " 40 504 1144 680=0",
    "5, 2, 1=1; 5=5; 5 15=10; 25 35=10; 10 75 70=5; 50 175 126=1; 10 150 350 210=0; 50 350 630 330=0"
  })
  void towers(int n, int r, String table) {
    String[] rows = table.split("; ");
    List<KoszulTower.Level> levels =
        KoszulTower.upTo(
            type("" + (n - 1), "" + r), DegreeVector.of(rows.length - 1), Limits.defaults());
    assertThat(levels)
        .map(
            level ->
                level.ranks().toString().replaceAll("[\\[\\],]", "")
                    + "="
                    + level.eulerCharacteristic())
        .containsExactly(rows);
    Polynomial t = Polynomial.variable("t");
    Polynomial series =
        IntStream.range(0, r).mapToObj(t::pow).reduce(Polynomial.ZERO, Polynomial::add).pow(n);
    for (KoszulTower.Level level : levels) {
      int degree = level.degree().get(0);
      assertThat(level.eulerCharacteristic())
          .as("(4.3)")
          .isEqualTo(series.coefficient(Monomial.of("t", degree)).numerator());
      assertThat(level.givesResultant()).isEqualTo(degree > n * (r - 1));
      if (level.givesResultant()) {
        int last = level.ranks().size() - 1;
        int total =
            IntStream.rangeClosed(1, last)
                .map(i -> (i % 2 == 1 ? i : -i) * level.ranks().get(last - i).intValue())
                .sum();
        assertThat(total).as("(3.4) and (2.3)").isEqualTo(n * (int) Math.pow(r, n - 1));
      }
    }
  }

  @Test
  void sylvesterMatricesOfSection23() {
    assertThat(sylvester("f0*x + f1*y", "g0*x + g1*y")).isEqualTo(matrix("f0 f1", "g0 g1"));
    Matrix quadrics = sylvester("f0*x^2 + f1*x*y + f2*y^2", "g0*x^2 + g1*x*y + g2*y^2");
    assertThat(quadrics).isEqualTo(matrix("f0 f1 f2 0", "0 f0 f1 f2", "g0 g1 g2 0", "0 g0 g1 g2"));
    assertThat(determinant(quadrics))
        .isEqualTo(
            Systems.polynomial(
                "f0^2*g2^2 - f1*f2*g0*g1 + f1^2*g0*g2 - 2*f0*f2*g0*g2 + f0*f2*g1^2 - f0*f1*g1*g2 + f2^2*g0^2"));
    assertThat(
            sylvester(
                "f0*x^3 + f1*x^2*y + f2*x*y^2 + f3*y^3", "g0*x^3 + g1*x^2*y + g2*x*y^2 + g3*y^3"))
        .isEqualTo(
            matrix(
                "f0 f1 f2 f3 0 0",
                "0 f0 f1 f2 f3 0",
                "0 0 f0 f1 f2 f3",
                "g0 g1 g2 g3 0 0",
                "0 g0 g1 g2 g3 0",
                "0 0 g0 g1 g2 g3"));
  }

  private static Matrix sylvester(String f, String g) {
    return ResultantMatrices.of(Systems.parse("x,y", f, g)).sylvester().matrix();
  }

  @Test
  void threeTermComplexOfSection24() {
    ChainComplex complex =
        KoszulComplex.of(Systems.parse("x,y", "f0*x + f1*y", "g0*x + g1*y"), vector("2"));
    assertThat(complex.differential(2)).isEqualTo(matrix("-g0 -g1 f0 f1"));
    assertThat(complex.differential(1))
        .isEqualTo(matrix("f0 f1 0", "0 f0 f1", "g0 g1 0", "0 g0 g1"));
  }

  /**
   * Section 3.2, with η = 5 or a multiple worked out by hand. The paper's signs vary, and its
   * introduction inverts η. Here each minor of (3.5) has the sign of its shuffle.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3                | 15; -10            | -5", // −b_1 / a_2
        "1 2 3; 4 5 6       | -15; 30; -15       | 5", // c = 5·(a × b)
        "1 2 3              | 10 15; -5 0; 0 -5  | 25", // b × c = 25·a
        "1 0 2 3; 0 1 4 5   | -10 -3; -20 -5; 5 0; 0 1 | 5" // (p_3·q_4 − p_4·q_3) / (a_1·b_2 −
        // a_2·b_1)
      })
  void smallComplexes(String first, String second, int determinant) {
    ChainComplex complex =
        Complexes.of(List.of(matrix(first.split("; ")), matrix(second.split("; "))));
    assertThat(homology(complex).determinant()).contains(Rational.of(determinant));
  }

  @Test
  void homologyAppearsWhereTheDeterminantVanishes() {
    Homology homology =
        homology(Complexes.of(List.of(matrix("1 2 3", "4 5 6"), matrix("0", "0", "0"))));
    assertThat(homology.ranks()).containsExactly(0, 1, 1);
    assertThat(homology.determinant()).isEmpty();
  }

  /** The shapes of Figures 5 and 6: block diagonal maps, seen in another basis of each term. */
  @ParameterizedTest
  @CsvSource({"2 3, 27/4", "3 6 1, 32/729"})
  void longerComplexes(String minors, String expected) {
    int[] k =
        Arrays.stream(("0 " + minors + " 0").split(" ")).mapToInt(Integer::parseInt).toArray();
    List<Matrix> maps = new ArrayList<>();
    for (int at = 1; at + 1 < k.length; at++) {
      int before = k[at - 1];
      int rows = before + k[at];
      int columns = k[at] + k[at + 1];
      Polynomial factor = Polynomial.of(at + 1);
      Matrix plain = Matrix.of(rows, columns, (i, j) -> i == before + j ? factor : Polynomial.ZERO);
      Matrix sums = Matrix.of(rows, rows, (i, j) -> Polynomial.of(i <= j ? 1 : 0));
      Matrix differences =
          Matrix.of(columns, columns, (i, j) -> Polynomial.of(i == j ? 1 : i + 1 == j ? -1 : 0));
      maps.add(sums.multiply(plain).multiply(differences));
    }
    assertThat(homology(Complexes.of(maps)).determinant().orElseThrow()).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void threeConicsOfSection5(int degree) {
    PolynomialSystem conics =
        Systems.parse(
            "x,y,z",
            "2*x^2-3*x*y+x*z+5*y^2-y*z+7*z^2",
            "x^2+4*x*y-2*x*z-y^2+3*y*z+z^2",
            "3*x^2+x*y+6*x*z+2*y^2-5*y*z-4*z^2");
    // The value is that of Macaulay2's Resultants package.
    assertThat(
            homology(KoszulComplex.of(conics, DegreeVector.of(degree)))
                .determinant()
                .map(Rational::abs))
        .contains(Rational.of(3545259770L));
  }

  @Test
  void genericMapsOfSection5() {
    ChainComplex complex =
        KoszulComplex.of(GenericSystems.of(type("2", "2")).homogeneous().generic(), vector("4"));
    assertThat(complex.differential(2).multiply(complex.differential(1)))
        .isEqualTo(Matrix.zero(3, 15));
    assertThat(nonZeroEntries(complex.differential(2)))
        .hasSize(3 * 12)
        .allMatch(e -> e.termCount() == 1);
    assertThat(nonZeroEntries(complex.differential(1)))
        .hasSize(18 * 6)
        .allMatch(e -> e.degree() == 1);
  }

  private static List<Polynomial> nonZeroEntries(Matrix matrix) {
    int columns = matrix.columns();
    return IntStream.range(0, matrix.rows() * columns)
        .mapToObj(at -> matrix.get(at / columns, at % columns))
        .filter(e -> !e.isZero())
        .toList();
  }
}
