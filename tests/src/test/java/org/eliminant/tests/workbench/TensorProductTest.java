package org.eliminant.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eliminant.tests.workbench.Examples.assertEqualUpToSign;
import static org.eliminant.tests.workbench.Examples.cohomology;
import static org.eliminant.tests.workbench.Examples.determinant;
import static org.eliminant.tests.workbench.Examples.generic;
import static org.eliminant.tests.workbench.Examples.matrix;
import static org.eliminant.tests.workbench.Examples.sizes;
import static org.eliminant.tests.workbench.Examples.type;
import static org.eliminant.tests.workbench.Examples.vector;

import java.util.List;
import org.eliminant.api.LabelledMatrix;
import org.eliminant.api.Matrix;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.SystemType;
import org.eliminant.formats.Systems;
import org.eliminant.formulas.ClosedForm;
import org.eliminant.formulas.Formula;
import org.eliminant.formulas.Formulas;
import org.eliminant.formulas.Kind;
import org.eliminant.formulas.ResultantMatrices;
import org.junit.jupiter.api.Test;

/**
 * Mantzaflaris and Tsigaridas, "Resultants and discriminants for bivariate tensor-product
 * polynomials".
 */
class TensorProductTest {
  @Test
  void example31() {
    assertThat(cohomology(type("1,1", "1,1"), "2,1")).isEqualTo("H^0(1,0)^3 -> H^0(2,1)");
  }

  @Test
  void theKoszulFormulaInThreeVariables() {
    assertThat(Formulas.of(type("1,1,1", "1,1,2/1,1,2/1,1,2/1,1,4")).determinantal(Kind.KOSZUL))
        .map(Formula::m)
        .contains(vector("2,3,-1"));
    SystemType scaled = type("1,1,1", "1,1,2/1,1,2/1,1,2/2,2,4");
    assertThat(cohomology(scaled, "2,4,-1"))
        .isEqualTo("H^1(0,2,-5)^3 + H^2(-2,0,-9)^3 -> H^1(1,3,-3)^3 + H^1(0,2,-5)");
    assertThat(Formulas.of(scaled).determinantal())
        .isNotEmpty()
        .allMatch(f -> f.kind() == Kind.HYBRID);
  }

  @Test
  void theConditionForThreeTernaryForms() {
    for (int low = 1; low <= 4; low++) {
      for (int high = 4; high <= 10; high++) {
        assertThat(Formulas.of(type("2", low + "/4/" + high)).exists())
            .isEqualTo(1 + low + 4 - high >= 0);
      }
    }
  }

  @Test
  void primalDualMultiplicationOfSection41() {
    // By (11), x^a·y^b takes ψ^−j to x^a·ψ^(b−j), or to 0 if b > j. Here ψ^−1 comes before 1.
    ResultantMatrices matrices = ResultantMatrices.of(generic(type("1,1", "1,1")));
    assertThat(matrices.multiplication(1, vector("1,-2")).matrix())
        .isEqualTo(matrix("b3 b2", "b1 b0"));
    assertThat(matrices.multiplication(2, vector("1,1")).matrix()).isEqualTo(matrix("c3 c1 c2 c0"));
  }

  @Test
  void example34() {
    // The paper says 24. The resultant has degree 3·12, and so must a matrix of degree one.
    Formulas formulas = Formulas.of(type("1,1", "2,3"));
    assertThat(sizes(formulas.determinantal(Kind.SYLVESTER))).contains("(5,5) 36", "(3,8) 36");
    assertThat(sizes(formulas.determinantal(Kind.KOSZUL)))
        .containsExactly("(5,-1) 36", "(-1,8) 36");
  }

  @Test
  void examples21And42() {
    SystemType type = type("1,1", "1,1/1,2/2,1");
    assertThat(type.bezoutNumbers()).hasToString("[5, 3, 3]");
    assertThat(ClosedForm.KOSZUL.vector(type, List.of(0, 1))).isEqualTo(vector("3,-1"));
    PolynomialSystem system =
        Systems.parse(
            "x/y",
            "a11*x*y + a01*y + a10*x + a00",
            "b12*x*y^2 + b02*y^2 + b11*x*y + b01*y + b10*x + b00",
            "c21*x^2*y + c11*x*y + c20*x^2 + c01*y + c10*x + c00");
    LabelledMatrix koszul = ResultantMatrices.of(system).koszul(List.of(0, 1));
    assertThat(koszul.rows().blocks())
        .map(b -> b.name() + " " + b.size())
        .containsExactly("H^1(1,-4) 6", "H^1(0,-3) 2", "H^1(0,-4) 3");
    assertThat(koszul.columns().blocks())
        .map(b -> b.name() + " " + b.size())
        .containsExactly("H^1(2,-2) 3", "H^1(2,-3) 6", "H^1(1,-2) 2");
    Matrix printed =
        matrix(
            "-b00 -b10    0  a00  a10    0    0    0    0   0   0",
            "0    -b00 -b10    0  a00  a10    0    0    0   0   0",
            "-b01 -b11    0  a01  a11    0  a00  a10    0   0   0",
            "0    -b01 -b11    0  a01  a11    0  a00  a10   0   0",
            "-b02 -b12    0    0    0    0  a01  a11    0   0   0",
            "0    -b02 -b12    0    0    0    0  a01  a11   0   0",
            "-c00 -c10 -c20    0    0    0    0    0    0 a00 a10",
            "-c01 -c11 -c21    0    0    0    0    0    0 a01 a11",
            "0       0    0 -c00 -c10 -c20    0    0    0 b00 b10",
            "0       0    0 -c01 -c11 -c21 -c00 -c10 -c20 b01 b11",
            "0       0    0    0    0    0 -c01 -c11 -c21 b02 b12");
    assertEqualUpToSign(determinant(koszul.matrix()), determinant(printed));
  }
}
