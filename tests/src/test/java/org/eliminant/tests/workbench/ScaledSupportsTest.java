package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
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

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Matrix;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.SystemType;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.Formula;
import org.eliminant.formulas.Formulas;
import org.eliminant.formulas.Kind;
import org.eliminant.formulas.ResultantMatrices;
import org.junit.jupiter.api.Test;

/** Mantzaflaris's report, in Greek, on multihomogeneous systems with scaled supports. */
class ScaledSupportsTest {
  private static final SystemType TYPE = type("1,1", "1,1/1,1/2,2");

  @Test
  void makesTheSystem() {
    // The report numbers the coefficients of f_2 in another order.
    assertThat(generic(TYPE).polynomials().get(0))
        .isEqualTo(Systems.polynomial("a0 + a1*x + a2*y + a3*x*y"));
    assertThat(generic(TYPE).polynomials()).map(Polynomial::termCount).containsExactly(4, 4, 9);
    assertThat(TYPE.bezoutNumbers()).hasToString("[4, 4, 2]");
  }

  @Test
  void seventeenVectorsFillTwoBoxes() {
    Formulas formulas = Formulas.of(TYPE);
    assertThat(formulas.exists()).isTrue();
    assertThat(sizes(formulas.determinantal()))
        .containsExactlyInAnyOrder(
            "(2,0) 4",
            "(0,2) 4",
            "(3,0) 6",
            "(2,1) 6",
            "(2,-1) 6",
            "(1,2) 6",
            "(1,1) 6",
            "(1,0) 6",
            "(0,3) 6",
            "(0,1) 6",
            "(-1,2) 6",
            "(3,1) 8",
            "(1,3) 8",
            "(1,-1) 8",
            "(-1,1) 8",
            "(3,-1) 10",
            "(-1,3) 10");
    assertThat(TYPE.criticalVector()).isEqualTo(vector("2,2"));
    assertThat(formulas.determinantal())
        .filteredOn(f -> f.m().equals(f.dual()))
        .map(Formula::m)
        .containsExactly(vector("1,1"));
    assertThat(formulas.orders())
        .map(order -> formulas.box(order).toString())
        .containsExactly("[-1,1] x [1,3]", "[1,3] x [-1,1]");
    Set<DegreeVector> inBoxes = new HashSet<>();
    formulas.orders().forEach(order -> formulas.box(order).forEach(inBoxes::add));
    assertThat(formulas.determinantal())
        .map(Formula::m)
        .containsExactlyInAnyOrderElementsOf(inBoxes);
  }

  @Test
  void theorem3FindsPureFormulasOnlyInOneOrTwoVariables() {
    assertThat(pure(TYPE)).containsExactly(vector("3,-1"), vector("-1,3"));
    assertThat(pure(type("1", "2/6"))).containsExactly(vector("7"), vector("-1"));
    assertThat(pure(type("1,1,1", "1,1,1/1,1,1/1,1,1/2,2,2"))).isEmpty();
    assertThat(pure(type("2", "2/2/4"))).isEmpty();
  }

  private static List<DegreeVector> pure(SystemType type) {
    return Formulas.of(type).determinantal().stream()
        .filter(f -> f.kind() != Kind.HYBRID)
        .map(Formula::m)
        .toList();
  }

  @Test
  void theMatrixOfSizeTen() {
    assertThat(cohomology(TYPE, "3,-1"))
        .isEqualTo("H^1(1,-3) + H^1(0,-4)^2 -> H^1(2,-2)^2 + H^1(1,-3)");
    assertThat(terms(TYPE, "3,-1").summands(1)).allMatch(s -> s.p() == 2);
    assertThat(terms(TYPE, "3,-1").summands(0)).allMatch(s -> s.p() == 1);
    PolynomialSystem system =
        Systems.parse(
            "x/y",
            "a0 + a1*x + a2*y + a3*x*y",
            "b0 + b1*x + b2*y + b3*x*y",
            "c0 + c1*x + c2*y + c3*x*y + c4*x^2 + c5*x^2*y + c6*y^2 + c7*x*y^2 + c8*x^2*y^2");
    Matrix printed =
        matrix(
            "-b1 -b3   0  a1  a3   0  0  0  0  0",
            "-b0 -b2   0  a0  a2   0  0  0  0  0",
            "0   -b1 -b3   0  a1  a3  0  0  0  0",
            "0   -b0 -b2   0  a0  a2  0  0  0  0",
            "-c4 -c5 -c8   0   0   0 a1  0 a3  0",
            "-c1 -c3 -c7   0   0   0 a0 a1 a2 a3",
            "-c0 -c2 -c6   0   0   0  0 a0  0 a2",
            "0     0   0 -c4 -c5 -c8 b1  0 b3  0",
            "0     0   0 -c1 -c3 -c7 b0 b1 b2 b3",
            "0     0   0 -c0 -c2 -c6  0 b0  0 b2");
    assertEqualUpToSign(
        determinant(ResultantMatrices.of(system).differential(vector("3,-1"), 1).matrix()),
        determinant(printed));
  }

  @Test
  void dixonsMatrixIsSingular() {
    Matrix dixon = ResultantMatrices.of(random(TYPE)).dixon(List.of(0, 1)).matrix();
    assertThat(dixon.rows()).isEqualTo(6);
    assertThat(determinant(dixon)).isEqualTo(Polynomial.ZERO);
  }
}
