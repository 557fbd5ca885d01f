package org.eliminant.internal.degenerate;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.cohomology.Kunneth;

/** Deformations f + ε·g of a system, with g drawn from a fixed seed so that answers repeat. */
public final class Perturbation {
  private static final int RANGE = 50;

  private Perturbation() {}

  /** A name that the system does not use. */
  public static String freshName(PolynomialSystem system) {
    Set<String> taken = new HashSet<>(system.variables());
    taken.addAll(system.parameters());
    String name = "eps";
    while (taken.contains(name)) {
      name += "s";
    }
    return name;
  }

  /** f + ε·g, for a dense random form g of this degree in the homogeneous coordinates. */
  public static Polynomial of(
      Polynomial f, List<List<String>> groups, DegreeVector degree, String epsilon, Random random) {
    List<String> names = groups.stream().flatMap(List::stream).toList();
    int[] dimensions = groups.stream().mapToInt(group -> group.size() - 1).toArray();
    Polynomial.Builder sum = Polynomial.builder().add(f);
    // With f's own content, the sum is as short as f once denominators are cleared.
    Rational unit = f.isZero() ? Rational.ONE : f.content();
    for (int[] exponents : Kunneth.of(dimensions).basis(degree)) {
      sum.add(
          unit.multiply(Rational.of(random.nextInt(-RANGE, RANGE + 1))),
          Monomial.of(names, exponents).multiply(Monomial.of(epsilon, 1)));
    }
    return sum.build();
  }

  /** A system in other variables or polynomials, over the same field as the model. */
  public static PolynomialSystem like(
      PolynomialSystem model,
      List<List<String>> groups,
      List<Polynomial> polynomials,
      List<DegreeVector> degrees) {
    PolynomialSystem system = PolynomialSystem.of(groups, polynomials).withFormalDegrees(degrees);
    return model.modulus().map(system::withModulus).orElse(system);
  }
}
