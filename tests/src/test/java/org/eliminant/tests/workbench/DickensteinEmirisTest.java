package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eliminant.tests.workbench.Examples.ELIMINANT;
import static org.eliminant.tests.workbench.Examples.assertEqualUpToSign;
import static org.eliminant.tests.workbench.Examples.cohomology;
import static org.eliminant.tests.workbench.Examples.determinant;
import static org.eliminant.tests.workbench.Examples.generic;
import static org.eliminant.tests.workbench.Examples.matrix;
import static org.eliminant.tests.workbench.Examples.random;
import static org.eliminant.tests.workbench.Examples.sizes;
import static org.eliminant.tests.workbench.Examples.terms;
import static org.eliminant.tests.workbench.Examples.type;
import static org.eliminant.tests.workbench.Examples.vector;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.LabelledMatrix;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.Box;
import org.eliminant.formulas.ClosedForm;
import org.eliminant.formulas.Formula;
import org.eliminant.formulas.Formulas;
import org.eliminant.formulas.Kind;
import org.eliminant.formulas.ResultantMatrices;
import org.junit.jupiter.api.Test;

/** Dickenstein and Emiris, "Multihomogeneous resultant formulae by means of complexes". */
class DickensteinEmirisTest {
  private static final List<Integer> FORWARD = List.of(0, 1);
  private static final List<Integer> BACKWARD = List.of(1, 0);
  private static final SystemType BILINEAR = type("1,1", "1,1");
  private static final SystemType THREE_GROUPS = type("2,1,1", "2,2,2");

  private static int degree(SystemType type) {
    return type.bezoutNumbers().stream().mapToInt(BigInteger::intValueExact).sum();
  }

  private static String closed(ClosedForm form, SystemType type, List<Integer> order) {
    DegreeVector m = form.vector(type, order);
    return m + " " + WeymanTerms.of(type, m);
  }

  @Test
  void example32() {
    SystemType type = type("1,2", "2,3");
    Formulas formulas = Formulas.of(type);
    List<Formula> all = formulas.determinantal();
    assertThat(all).hasSize(48);
    assertThat(all.get(0).size()).isEqualTo(72);
    assertThat(all.get(47).size()).isEqualTo(180);
    assertThat(degree(type)).isEqualTo(216);
    assertThat(terms(type, "6,3")).hasToString("88 -> 88");
    assertThat(all.stream().map(Formula::m).filter(m -> m.get(0) % 2 == 0 && m.get(1) % 3 == 0))
        .containsExactlyInAnyOrderElementsOf(Systems.degrees("4,3/0,6/2,6/6,3"))
        .allMatch(m -> formulas.vanishingSets(m).stream().allMatch(List::isEmpty));
  }

  @Test
  void corollary39IsAttained() {
    assertThat(sizes(Formulas.of(type("1", "3")).determinantal(Kind.SYLVESTER)))
        .containsExactly("(5) 6", "(-1) 6");
    assertThat(Formulas.of(BILINEAR).searchBox())
        .isEqualTo(new Box(vector("-1,-1"), vector("2,2")));
  }

  @Test
  void example43() {
    SystemType type = type("2,2", "3,2");
    assertThat(closed(ClosedForm.THEOREM_4_1, type, FORWARD)).isEqualTo("(10,2) 396 -> 396");
    assertThat(closed(ClosedForm.THEOREM_4_1, type, BACKWARD)).isEqualTo("(4,6) 420 -> 420");
    assertThat(closed(ClosedForm.THEOREM_4_2, type, FORWARD)).isEqualTo("(7,0) 756 -> 756");
    assertThat(closed(ClosedForm.THEOREM_4_2, type, BACKWARD)).isEqualTo("(1,4) 780 -> 780");
    Formulas formulas = Formulas.of(type);
    List<Formula> all = formulas.determinantal();
    assertThat(sizes(all))
        .hasSize(40)
        .startsWith("(9,1) 340", "(3,6) 340")
        .contains("(3,4) 580", "(5,4) 540");
    assertThat(type.criticalVector()).isEqualTo(vector("12,7"));
    assertThat(all.get(0).dual()).isEqualTo(vector("3,6"));
    assertThat(formulas.box(BACKWARD)).hasToString("[7,11] x [0,3]");
    assertThat(formulas.box(FORWARD)).hasToString("[1,5] x [4,7]");
    // The paper bounds m_2 by 4 in the first box. That is not attained: the boxes hold all 40.
    assertThat(terms(type, "9,4").isDeterminantal()).isFalse();
  }

  @Test
  void example55() {
    Formulas formulas = Formulas.of(THREE_GROUPS);
    assertThat(degree(THREE_GROUPS)).isEqualTo(960);
    assertThat(formulas.defect()).isEqualTo(vector("1,0,0"));
    assertThat(
            formulas.orders().stream()
                .map(
                    order ->
                        Formula.of(
                            WeymanTerms.of(
                                THREE_GROUPS, ClosedForm.SYLVESTER.vector(THREE_GROUPS, order)))))
        .containsExactlyInAnyOrderElementsOf(formulas.minimalRectangular())
        .map(f -> f.m() + " " + f.size() + " x " + f.rows())
        .containsExactly(
            "(8,5,3) 1080 x 1120",
            "(8,3,5) 1080 x 1120",
            "(6,9,3) 1120 x 1200",
            "(4,9,7) 1200 x 1440",
            "(6,3,9) 1120 x 1200",
            "(4,7,9) 1200 x 1440");
    List<Formula> all = formulas.rectangular();
    assertThat(all).hasSize(81).noneMatch(f -> f.rows().equals(f.size()));
    assertThat(sizes(all.subList(6, 8))).containsExactly("(8,6,3) 1260", "(8,3,6) 1260");
    assertThat(all.get(6).rows()).isEqualTo(1400);
  }

  @Test
  void example55Continued() {
    Formulas formulas = Formulas.of(THREE_GROUPS);
    List<Formula> all = formulas.determinantal();
    assertThat(all).hasSize(488).noneMatch(f -> f.kind() == Kind.SYLVESTER);
    assertThat(sizes(all.subList(0, 12)))
        .containsExactlyInAnyOrder(
            "(6,3,1) 224",
            "(6,1,3) 224",
            "(1,7,5) 224",
            "(1,5,7) 224",
            "(3,7,1) 240",
            "(4,7,1) 240",
            "(3,1,7) 240",
            "(4,1,7) 240",
            "(6,3,0) 262",
            "(6,0,3) 262",
            "(1,8,5) 262",
            "(1,5,8) 262");
    assertThat(Systems.degrees("6,3,1/6,1,3/1,7,5/1,5,7/3,7,1/4,7,1/3,1,7/4,1,7/6,3,0"))
        .map(m -> formulas.vanishingSets(m).toString())
        .containsExactly(
            "[[4], [2], [1]]",
            "[[4], [1], [2]]",
            "[[1], [4], [3]]",
            "[[1], [3], [4]]",
            "[[2], [4], [1]]",
            "[[3], [4], [1]]",
            "[[2], [1], [4]]",
            "[[3], [1], [4]]",
            "[[4], [2], []]");
    assertThat(closed(ClosedForm.THEOREM_4_1, THREE_GROUPS, List.of(0, 1, 2)))
        .isEqualTo("(6,5,3) 672 -> 672");
    assertThat(closed(ClosedForm.THEOREM_4_1, THREE_GROUPS, List.of(1, 0, 2)))
        .isEqualTo("(4,9,3) 600 -> 600");
    // The paper names (0,9,7) here. Its size is the stated 800, but formula (3) gives m_1 = 2·2 −
    // 2.
    assertThat(ClosedForm.THEOREM_4_1.vector(THREE_GROUPS, List.of(1, 2, 0)))
        .isEqualTo(vector("2,9,7"));
    assertThat(sizes(all)).contains("(0,9,7) 800");
  }

  @Test
  void example611() {
    SystemType type = type("1,2", "2,1");
    assertThat(sizes(Formulas.of(type).determinantal(Kind.BEZOUT)))
        .containsExactly("(5,0) 6", "(1,1) 6");
    assertThat(closed(ClosedForm.BEZOUT, type, FORWARD)).isEqualTo("(5,0) 6 -> 6");
    assertThat(closed(ClosedForm.BEZOUT, type, BACKWARD)).isEqualTo("(1,1) 6 -> 6");
    LabelledMatrix dixon = ResultantMatrices.of(random(type)).dixon(FORWARD);
    assertThat(dixon.rows().labels())
        .containsExactlyInAnyOrder("1", "x", "y1", "y2", "x*y1", "x*y2");
    assertThat(dixon.columns().labels()).containsExactly("1", "x'", "x'^2", "x'^3", "x'^4", "x'^5");
    assertEqualUpToSign(determinant(dixon.matrix()), ELIMINANT.resultant(random(type)));
  }

  @Test
  void section71ListsFourteenFormulas() {
    assertThat(degree(BILINEAR)).isEqualTo(6);
    // The paper counts the Koszul matrices at (2,-1) and (-1,2) among those of Sylvester type.
    assertThat(Formulas.of(BILINEAR).determinantal())
        .map(f -> f.m() + " " + f.size() + " " + f.kind())
        .containsExactlyInAnyOrder(
            "(2,1) 6 sylvester",
            "(1,2) 6 sylvester",
            "(-1,0) 6 sylvester",
            "(0,-1) 6 sylvester",
            "(2,-1) 6 koszul",
            "(-1,2) 6 koszul",
            "(1,1) 4 hybrid",
            "(0,0) 4 hybrid",
            "(-1,1) 3 partial-bezout",
            "(1,-1) 3 partial-bezout",
            "(2,0) 3 partial-bezout",
            "(0,2) 3 partial-bezout",
            "(1,0) 2 bezout",
            "(0,1) 2 bezout");
    assertThat(
            Stream.of("2,1", "-1,0", "2,-1", "1,1", "-1,1", "1,0")
                .map(m -> cohomology(BILINEAR, m)))
        .containsExactly(
            "H^0(1,0)^3 -> H^0(2,1)",
            "H^2(-4,-3) -> H^2(-3,-2)^3",
            "H^1(0,-3)^3 -> H^1(1,-2)^3",
            "H^0(0,0)^3 + H^2(-2,-2) -> H^0(1,1)",
            "H^2(-4,-2) -> H^1(-2,0)^3",
            "H^2(-2,-3) -> H^0(1,0)");
  }

  @Test
  void section71MatricesShareOneDeterminant() {
    Polynomial printed =
        determinant(
            matrix(
                "a0 a1 a2 a3 0 0",
                "b0 b1 b2 b3 0 0",
                "c0 c1 c2 c3 0 0",
                "0 a0 0 a2 a1 a3",
                "0 b0 0 b2 b1 b3",
                "0 c0 0 c2 c1 c3"));
    ResultantMatrices matrices = ResultantMatrices.of(generic(BILINEAR));
    for (Formula formula : Formulas.of(BILINEAR).determinantal()) {
      assertEqualUpToSign(determinant(matrices.differential(formula.m(), 1).matrix()), printed);
    }
    Matrix dixon = matrices.dixon(FORWARD).matrix();
    assertEqualUpToSign(determinant(dixon), printed);
    String[][] brackets = {{"012", "013"}, {"023", "123"}};
    for (int at = 0; at < 4; at++) {
      String columns = brackets[at / 2][at % 2];
      Matrix bracket =
          Matrix.of(3, 3, (i, j) -> Polynomial.variable("" + "abc".charAt(i) + columns.charAt(j)));
      assertEqualUpToSign(dixon.get(at / 2, at % 2), determinant(bracket));
    }
  }

  @Test
  void section72() {
    SystemType type = type("3,2", "2,3");
    Formulas formulas = Formulas.of(type);
    assertThat(sizes(formulas.determinantal())).hasSize(30).startsWith("(6,3) 1320", "(2,12) 1320");
    assertThat(ClosedForm.THEOREM_4_1.vector(type, BACKWARD)).isEqualTo(vector("3,13"));
    assertThat(formulas.vanishingSets(vector("6,3"))).hasToString("[[4], []]");
    assertThat(formulas.vanishingSets(vector("2,12"))).hasToString("[[2], []]");
    assertThat(degree(type)).isEqualTo(4320);
    assertThat(cohomology(type, "6,3"))
        .isEqualTo(
            "H^0(4,0)^6 + H^2(0,-6)^20 + H^5(-6,-15) -> H^0(6,3) + H^2(2,-3)^15 + H^5(-4,-12)^6");
    // The paper's picture of the matrix has 220 for the 200 of its text.
    assertThat(terms(type, "6,3").summands(1))
        .map(s -> s.rank().intValue())
        .containsExactly(210, 200, 910);
    assertThat(terms(type, "6,3").summands(0))
        .map(s -> s.rank().intValue())
        .containsExactly(840, 150, 330);
    assertThat(
            Stream.of(1, 3, 6)
                .map(
                    a ->
                        Stream.of(0, 2, 5)
                            .map(b -> Kind.ofBlock(type, a, b).map(Kind::toString).orElse("0"))
                            .toList()
                            .toString()))
        .containsExactly(
            "[sylvester, 0, 0]",
            "[partial-bezout, koszul, 0]",
            "[bezout, partial-bezout, sylvester]");
  }
}
