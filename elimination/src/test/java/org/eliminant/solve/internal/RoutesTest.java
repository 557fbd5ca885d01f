package org.eliminant.solve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliminant.Eliminant;
import org.eliminant.api.Execution;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;
import org.eliminant.formats.Systems;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private final RandomPrimes primes = new RandomPrimes();
  private final Execution execution =
      Execution.defaults().withLimits(Limits.defaults().with(Limit.SEARCH, 1_000_000_000));
  private final ModularMatrices matrices =
      new ModularMatrices(primes.next(), Eliminant.create().backend());
  private final Random random = new Random(5);

  private String combination(Stream<String> monomials) {
    return String.join(" + ", monomials.map(m -> (1 + random.nextInt(9)) + "*" + m).toList());
  }

  private String sparse() {
    return combination(
        Stream.generate(
                () ->
                    "x^"
                        + random.nextInt(3)
                        + "*y^"
                        + random.nextInt(3)
                        + "*z^"
                        + random.nextInt(2))
            .limit(3));
  }

  /** Both use the standard monomials, so even their matrices agree. */
  @Test
  void buchbergerAndMacaulayGiveTheSameAlgebra() {
    int finite = 0;
    for (int trial = 0; trial < 60; trial++) {
      String[] polynomials =
          Stream.generate(this::sparse).limit(3 + trial % 2).toArray(String[]::new);
      Equations equations = Equations.of(Systems.parse("x,y,z", polynomials));
      Quotient expected =
          new MacaulayRoute(equations, primes, execution).quotient(matrices).orElseThrow();
      Quotient actual = new RationalRoute(equations, execution).quotient(matrices).orElseThrow();
      assertThat(actual.dimension()).isEqualTo(expected.dimension());
      assertThat(actual.cores()).containsExactlyElementsOf(expected.cores());
      finite += actual.dimension() > 0 ? 1 : 0;
    }
    assertThat(finite).isGreaterThan(5);
  }

  @Test
  void aDenseBilinearSystemInTenUnknownsTakesTheSchurRoute() {
    List<String> xs = List.of("1", "a", "b", "c", "d", "e");
    List<String> ys = List.of("1", "p", "q", "r", "s", "t");
    String[] polynomials =
        IntStream.range(0, 10)
            .mapToObj(i -> combination(xs.stream().flatMap(x -> ys.stream().map(y -> x + "*" + y))))
            .toArray(String[]::new);
    Equations equations = Equations.of(Systems.parse("a,b,c,d,e,p,q,r,s,t", polynomials));
    Route route = new Routes(equations, primes, execution).choose(Optional.empty(), matrices);
    assertThat(route).isInstanceOf(SchurRoute.class);
    assertThat(route.quotient(matrices).orElseThrow().dimension()).isEqualTo(252);
  }

  @Test
  void theHeightsCoverTheTrueAnswer() {
    Equations equations =
        Equations.of(Systems.parse("x,y", "10^90*x^3 - y - 7^80", "3^200*y^2 + x*y - 1"));
    double height =
        new ExactSolver(equations, Optional.empty(), matrices.backend(), execution)
            .representation()
            .height();
    for (Route route :
        List.of(
            new Routes(equations, primes, execution).choose(Optional.empty(), matrices),
            new MacaulayRoute(equations, primes, execution),
            new RationalRoute(equations, execution))) {
      assertThat(route.quotient(matrices)).isPresent();
      assertThat(route.heights().measure()).isGreaterThan(height);
    }
  }
}
