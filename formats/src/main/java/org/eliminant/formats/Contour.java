package org.eliminant.formats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eliminant.api.Execution;
import org.eliminant.api.Polynomial;
import org.eliminant.api.Rational;

/** The real zeros of a polynomial in two variables, by marching squares on exact values. */
final class Contour {
  private static final int CELLS = PlotAxis.CELLS;

  /** A piece of the curve, with its ends as shares of the two axes. */
  record Segment(double x0, double y0, double x1, double y1) {}

  private Contour() {}

  /** The pieces along which the polynomial changes its sign. */
  static List<Segment> of(Polynomial f, PlotAxis x, PlotAxis y) {
    Polynomial g = f.substitute(Map.of(x.name(), x.grid(), y.name(), y.grid()));
    BigInteger[][] coefficients =
        new BigInteger[g.degree(List.of(x.name())) + 1][g.degree(List.of(y.name())) + 1];
    Arrays.stream(coefficients).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    Rational content = g.content();
    for (int t = 0; t < g.termCount(); t++) {
      coefficients[g.monomial(t).exponent(x.name())][g.monomial(t).exponent(y.name())] =
          g.coefficient(t).divide(content).numerator();
    }
    List<Segment> segments = new ArrayList<>();
    BigInteger[] lower = row(coefficients, 0);
    for (int j = 0; j < CELLS; j++) {
      Execution.checkInterrupted();
      BigInteger[] upper = row(coefficients, j + 1);
      for (int i = 0; i < CELLS; i++) {
        cross(new BigInteger[] {lower[i], lower[i + 1], upper[i + 1], upper[i]}, i, j, segments);
      }
      lower = upper;
    }
    return segments;
  }

  private static BigInteger[] row(BigInteger[][] coefficients, int j) {
    BigInteger[] inX =
        Arrays.stream(coefficients).map(c -> horner(c, j)).toArray(BigInteger[]::new);
    return IntStream.rangeClosed(0, CELLS).mapToObj(i -> horner(inX, i)).toArray(BigInteger[]::new);
  }

  private static BigInteger horner(BigInteger[] coefficients, int point) {
    BigInteger value = BigInteger.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value.multiply(BigInteger.valueOf(point)).add(coefficients[k]);
    }
    return value;
  }

  /** Adds the pieces in the cell with these corner values, anticlockwise from the lower left. */
  private static void cross(BigInteger[] corners, int i, int j, List<Segment> segments) {
    List<double[]> ends = new ArrayList<>(0);
    for (int side = 0; side < 4; side++) {
      BigInteger from = corners[side];
      BigInteger to = corners[(side + 1) % 4];
      if (from.signum() < 0 != to.signum() < 0) {
        BigInteger span = from.subtract(to);
        double t = from.shiftLeft(10).divide(span).doubleValue() / (1 << 10);
        double[] us = {t, 1, 1 - t, 0};
        double[] vs = {0, t, 1, 1 - t};
        ends.add(new double[] {(i + us[side]) / CELLS, (j + vs[side]) / CELLS});
      }
    }
    // At a saddle, cut off the corners whose sign differs from that of the mean.
    if (ends.size() == 4
        && Arrays.stream(corners).reduce(BigInteger.ZERO, BigInteger::add).signum() < 0
            != corners[0].signum() < 0) {
      Collections.rotate(ends, 1);
    }
    for (int k = 0; k < ends.size(); k += 2) {
      segments.add(
          new Segment(ends.get(k)[0], ends.get(k)[1], ends.get(k + 1)[0], ends.get(k + 1)[1]));
    }
  }
}
