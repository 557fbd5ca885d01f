package org.eliminant.solve.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eliminant.api.Execution;

/** A solution with every coordinate correctly rounded. */
public record RoundedPoint(List<Digits> coordinates, int multiplicity, boolean real) {
  /**
   * All points of a rational univariate representation.
   *
   * @param factors for each multiplicity, the factor of f whose roots have it
   * @param derivative f′
   */
  public static List<RoundedPoint> all(
      Map<Integer, IntegerPolynomial> factors,
      IntegerPolynomial derivative,
      List<Unknown> unknowns,
      int digits,
      Execution execution) {
    List<Point> points = new ArrayList<>();
    List<Integer> multiplicities = new ArrayList<>();
    factors.forEach(
        (multiplicity, factor) -> {
          for (Root root : Aberth.roots(factor, execution)) {
            points.add(new Point(root, derivative, unknowns));
            multiplicities.add(multiplicity);
          }
        });
    execution.forEach("enclosing roots", points.size(), i -> points.get(i).evaluate());
    for (int j = 0; j < unknowns.size(); j++) {
      ZeroParts.decide(points, j, unknowns.get(j).signedValues(), execution);
    }
    Digits[][] rounded = new Digits[points.size()][unknowns.size()];
    execution.forEach(
        "rounding roots",
        points.size(),
        i -> Arrays.setAll(rounded[i], j -> points.get(i).digits(j, digits)));
    List<RoundedPoint> all = new ArrayList<>();
    for (int i = 0; i < rounded.length; i++) {
      List<Digits> coordinates = List.of(rounded[i]);
      all.add(new RoundedPoint(coordinates, multiplicities.get(i), points.get(i).isReal()));
      if (!points.get(i).isReal()) {
        List<Digits> mirrored = coordinates.stream().map(Digits::conjugate).toList();
        all.add(new RoundedPoint(mirrored, multiplicities.get(i), false));
      }
    }
    return all;
  }
}
