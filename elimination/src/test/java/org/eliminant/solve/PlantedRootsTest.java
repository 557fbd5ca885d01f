package org.eliminant.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliminant.Eliminant;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Systems with known rational roots and multiplicities, hidden by changes that keep the ideal. */
class PlantedRootsTest {
  private static final Solver SOLVER = Solver.of(Eliminant.create());

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void recoversPlantedRootsWithTheirMultiplicities(int seed) {
    Random random = new Random(seed * 7919L);
    List<String> names = List.of("x", "y", "z").subList(0, 2 + seed % 2);
    List<Polynomial> equations = new ArrayList<>();
    Map<Map<String, Polynomial>, Integer> planted = Map.of(Map.of(), 1);
    // Unknown j is a shear of the earlier ones plus a root of equation j; multiplicities multiply.
    for (int j = 0; j < names.size(); j++) {
      Polynomial shear = linear(names.subList(0, j), random);
      Polynomial equation = Polynomial.ONE;
      Map<Map<String, Polynomial>, Integer> longer = new HashMap<>();
      for (int factor = random.nextInt(5 - names.size()); factor >= 0; factor--) {
        Polynomial value =
            shear.add(Polynomial.of(Rational.of(random.nextInt(5) - 2, 1 + random.nextInt(3))));
        int power = 1 + random.nextInt(2);
        equation = equation.multiply(Polynomial.variable(names.get(j)).subtract(value).pow(power));
        for (Map.Entry<Map<String, Polynomial>, Integer> root : planted.entrySet()) {
          Map<String, Polynomial> point = new HashMap<>(root.getKey());
          point.put(names.get(j), value.substitute(root.getKey()));
          longer.merge(point, root.getValue() * power, Integer::sum);
        }
      }
      equations.add(equation);
      planted = longer;
    }
    // Adding multiples of equations puts points and curves at infinity, or adds an equation.
    Polynomial multiple = equations.get(0).multiply(linear(names, random));
    switch (seed / 2 % 3) {
      case 0 -> equations.set(1, equations.get(1).add(multiple));
      case 1 -> equations.add(equations.get(1).add(multiple));
      default -> Collections.reverse(equations);
    }
    List<List<String>> groups =
        seed % 5 == 0 ? names.stream().map(List::of).toList() : List.of(names);

    Map<Map<String, Polynomial>, Integer> found = new HashMap<>();
    for (Solution solution : SOLVER.solve(PolynomialSystem.of(groups, equations)).all()) {
      Map<String, Polynomial> point = new HashMap<>();
      solution
          .point()
          .forEach((name, z) -> point.put(name, Polynomial.of(z.exact().orElseThrow())));
      assertThat(found.put(point, solution.multiplicity())).isNull();
    }
    assertThat(found).as("%s", equations).isEqualTo(planted);
  }

  private static Polynomial linear(List<String> names, Random random) {
    Polynomial sum = Polynomial.ZERO;
    for (String name : names) {
      sum = sum.add(Polynomial.variable(name).multiply(Rational.of(random.nextInt(3) - 1)));
    }
    return sum;
  }
}
