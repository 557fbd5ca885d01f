package org.eliminant.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eliminant.Eliminant;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.complexes.Forms;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.matrices.Backends;

/** Resultants of random mixed types against the product formula, on every available backend. */
class ResultantPropertiesTest {
  private static final int[][] SPACES = {{1}, {2}, {3}, {1, 1}, {1, 2}, {2, 1}, {1, 1, 1}};
  private static final String[] PRIMES = {
    "2", "3", "65521", "2305843009213693951", "170141183460469231731687303715884105727"
  };

  private record Linear(int group, List<Polynomial> coefficients) {}

  /** Forms that are products of linear forms, whose coefficients may hold parameters. */
  private static final class Products {
    final Random random;
    final int[] dimensions;
    final List<List<String>> groups = new ArrayList<>();
    final List<List<Linear>> factors = new ArrayList<>();
    final PolynomialSystem system;

    Products(long seed, int parameters) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      dimensions = SPACES[random.nextInt(SPACES.length)];
      for (int l : dimensions) {
        groups.add(
            IntStream.rangeClosed(0, l)
                .mapToObj(j -> "xyz".charAt(groups.size()) + "" + j)
                .toList());
      }
      int n = Arrays.stream(dimensions).sum();
      List<Polynomial> forms = new ArrayList<>();
      List<DegreeVector> degrees = new ArrayList<>();
      for (int i = 0; i <= n; i++) {
        int[] degree =
            random
                .ints(dimensions.length, 1, 9)
                .map(d -> n < 3 ? (d + 1) / 3 : (d + 4) / 6)
                .toArray();
        degrees.add(DegreeVector.of(degree));
        factors.add(new ArrayList<>());
        forms.add(Polynomial.ONE);
        for (int k = 0; k < degree.length; k++) {
          for (int e = 0; e < degree[k]; e++) {
            forms.set(i, forms.get(i).multiply(linear(i, k, parameters)));
          }
        }
      }
      system = PolynomialSystem.of(groups, forms).withFormalDegrees(degrees);
    }

    private Polynomial linear(int i, int k, int parameters) {
      List<Polynomial> coefficients = new ArrayList<>();
      Polynomial form = Polynomial.ZERO;
      for (String name : groups.get(k)) {
        Polynomial c = Polynomial.of(Rational.of(random.nextInt(-30, 31), i == 0 ? 7 : 1));
        if (parameters > 0 && random.nextInt(4) == 0) {
          c =
              c.multiply(Rational.of(random.nextInt(2)))
                  .add(Polynomial.variable("t" + random.nextInt(parameters)));
        }
        coefficients.add(c);
        form = form.add(c.multiply(Polynomial.variable(name)));
      }
      factors.get(i).add(new Linear(k, coefficients));
      return form;
    }

    /**
     * Over all picks of one factor of each form, the determinant of the one group that is
     * over-full.
     */
    Polynomial expected(List<Linear> picked) {
      Polynomial product = Polynomial.ONE;
      if (picked.size() < factors.size()) {
        for (Linear factor : factors.get(picked.size())) {
          product =
              product.multiply(
                  expected(Stream.concat(picked.stream(), Stream.of(factor)).toList()));
        }
        return product;
      }
      for (int k = 0; k < dimensions.length; k++) {
        int group = k;
        List<List<Polynomial>> rows =
            picked.stream().filter(f -> f.group == group).map(Linear::coefficients).toList();
        if (rows.size() < dimensions[k]) {
          return Polynomial.ONE;
        }
        product = rows.size() == dimensions[k] + 1 ? determinant(rows, 0) : product;
      }
      return product;
    }

    DegreeVector anyVector() {
      int[] m = Forms.of(system).type().degreeSum().toArray();
      Arrays.setAll(m, k -> random.nextInt(m[k] + dimensions[k] + 2) - dimensions[k] - 1);
      return DegreeVector.of(m);
    }
  }

  private static Polynomial determinant(List<List<Polynomial>> rows, int column) {
    Polynomial sum = rows.isEmpty() ? Polynomial.ONE : Polynomial.ZERO;
    for (int i = 0; i < rows.size(); i++) {
      List<List<Polynomial>> rest = new ArrayList<>(rows);
      Polynomial term = rest.remove(i).get(column).multiply(determinant(rest, column + 1));
      sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }

  private static void assertEverywhere(
      Products products, PolynomialSystem system, Polynomial expected) {
    BigInteger prime = new BigInteger(PRIMES[products.random.nextInt(PRIMES.length)]);
    assertThat(Eliminant.create().resultant(system)).isEqualTo(expected);
    assertThat(Eliminant.create().resultant(system.withModulus(prime)))
        .isEqualTo(expected.mod(prime));
    for (MatrixBackend backend : Backends.discover().all()) {
      DegreeVector m = products.anyVector();
      WeymanTerms terms = WeymanTerms.of(Forms.of(system).type(), m);
      int largest = !system.parameters().isEmpty() || backend.name().equals("jscience") ? 16 : 200;
      if (backend.unavailableReason().isEmpty()
          && terms.rank(0).max(terms.rank(1)).intValue() <= largest) {
        Eliminant eliminant = Eliminant.create().withBackend(backend).withDegreeVector(m);
        assertThat(eliminant.resultant(system))
            .as("%s at %s", backend.name(), m)
            .isEqualTo(expected);
        assertThat(eliminant.resultant(system.withModulus(prime))).isEqualTo(expected.mod(prime));
      }
    }
  }

  @Property(tries = 120, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void productFormulaHoldsWithItsSign(@ForAll long seed) {
    Products products = new Products(seed, 0);
    assertEverywhere(products, products.system, products.expected(List.of()));
  }

  @Property(tries = 120, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void productFormulaHoldsWithParameters(@ForAll long seed) {
    Products products = new Products(seed, 1 + Math.floorMod(seed, 5));
    Assume.that(
        Forms.of(products.system).type().bezoutNumbers().stream()
                .mapToInt(BigInteger::intValue)
                .sum()
            <= 16);
    assertEverywhere(products, products.system, products.expected(List.of()));
  }

  @Property(tries = 40, seed = "3", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void aPlantedRootGivesZero(@ForAll long seed) {
    Products products = new Products(seed, 0);
    PolynomialSystem system = products.system;
    Assume.that(Forms.of(system).type().bezoutNumbers().stream().anyMatch(b -> b.signum() > 0));
    Map<String, Polynomial> root = new HashMap<>();
    system
        .variables()
        .forEach(
            name ->
                root.put(
                    name, Polynomial.of(name.endsWith("0") ? 1 : products.random.nextInt(-3, 4))));
    List<Polynomial> planted = new ArrayList<>();
    for (Polynomial f : system.polynomials()) {
      List<String> first = products.groups.stream().map(group -> group.get(0)).toList();
      Monomial corner = Monomial.of(first, system.degrees().get(planted.size()).toArray());
      planted.add(f.subtract(Polynomial.of(f.substitute(root).constantTerm(), corner)));
    }
    assertEverywhere(
        products,
        PolynomialSystem.of(products.groups, planted).withFormalDegrees(system.degrees()),
        Polynomial.ZERO);
  }
}
