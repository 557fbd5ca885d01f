package org.eliminant.solve.internal.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.eliminant.api.Execution;

/** Uncertified approximations to all roots of a polynomial that does not vanish at 0. */
final class FirstGuesses {
  /** The widest spread of the coefficients, in bits, that doubles can follow. */
  private static final int RANGE = 900;

  /** Doubles can square the differences of roots between 2^-this and 2^this. */
  private static final int ROOT_RANGE = 200;

  private static final int SWEEPS = 200;

  private final int degree;
  private final double[] coefficients;
  private final double[] re;
  private final double[] im;

  private FirstGuesses(IntegerPolynomial f, int scale, Dyadic[] start) {
    degree = f.degree();
    coefficients = new double[degree + 1];
    Arrays.setAll(coefficients, i -> Dyadic.of(f.coefficient(i)).toDoubles(scale)[0]);
    re = Arrays.stream(start).mapToDouble(z -> z.toDoubles(0)[0]).toArray();
    im = Arrays.stream(start).mapToDouble(z -> z.toDoubles(0)[1]).toArray();
  }

  static Dyadic[] of(IntegerPolynomial f) {
    Dyadic[] guesses = onCircles(f);
    double top = IntStream.rangeClosed(0, f.degree()).mapToDouble(f::size).max().orElseThrow();
    if (top - Math.min(f.size(0), f.size(f.degree())) < RANGE
        && Arrays.stream(guesses).allMatch(z -> Math.abs(z.log2()) < ROOT_RANGE)) {
      FirstGuesses quick = new FirstGuesses(f, (int) top, guesses);
      quick.iterate();
      Arrays.setAll(guesses, i -> Dyadic.near(quick.re[i], quick.im[i], 0));
    }
    return guesses;
  }

  /**
   * Points on the circles that the Newton polygon gives (Bini, "Numerical computation of polynomial
   * zeros by means of Aberth's method").
   */
  private static Dyadic[] onCircles(IntegerPolynomial f) {
    Dyadic[] guesses = new Dyadic[f.degree()];
    for (int from = 0; from < f.degree(); ) {
      int to = from;
      double slope = Double.NEGATIVE_INFINITY;
      for (int i = from + 1; i <= f.degree(); i++) {
        double rise = (f.size(i) - f.size(from)) / (i - from);
        if (rise >= slope) {
          slope = rise;
          to = i;
        }
      }
      int exponent = (int) Math.floor(-slope);
      double radius = Math.pow(2, -slope - exponent);
      for (int i = from; i < to; i++) {
        double angle = 2 * Math.PI * (i - from) / (to - from) + from + 0.7;
        guesses[i] = Dyadic.near(radius * Math.cos(angle), radius * Math.sin(angle), exponent);
      }
      from = to;
    }
    return guesses;
  }

  private void iterate() {
    BitSet moving = new BitSet();
    moving.set(0, degree);
    for (int sweep = 0; sweep < SWEEPS && !moving.isEmpty(); sweep++) {
      Execution.checkInterrupted();
      for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
        moving.set(i, step(i));
      }
    }
  }

  /** One step of Aberth's iteration; false once doubles can do no better. */
  private boolean step(int i) {
    double[] pull = logarithmicDerivative(re[i], im[i]);
    for (int j = 0; j < degree; j++) {
      if (j != i) {
        double x = re[i] - re[j];
        double y = im[i] - im[j];
        double inverse = 1 / (x * x + y * y);
        pull[0] -= x * inverse;
        pull[1] += y * inverse;
      }
    }
    double norm = pull[0] * pull[0] + pull[1] * pull[1];
    double x = re[i] - pull[0] / norm;
    double y = im[i] + pull[1] / norm;
    if (!Double.isFinite(x + y) || (x == 0 && y == 0)) {
      return false;
    }
    re[i] = x;
    im[i] = y;
    return true;
  }

  /** f′/f, or NaN where f is lost in rounding. Outside the unit circle f is read backwards. */
  private double[] logarithmicDerivative(double x, double y) {
    double norm = x * x + y * y;
    boolean outside = norm > 1;
    double u = outside ? x / norm : x;
    double v = outside ? -y / norm : y;
    double modulus = Math.sqrt(u * u + v * v);
    double valueRe = 0;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double bound = 0;
    for (int k = 0; k <= degree; k++) {
      int power = outside ? k : degree - k;
      double c = coefficients[power];
      double real = valueRe * u - valueIm * v + c;
      valueIm = valueRe * v + valueIm * u;
      valueRe = real;
      real = slopeRe * u - slopeIm * v + power * c;
      slopeIm = slopeRe * v + slopeIm * u;
      slopeRe = real;
      bound = bound * modulus + Math.abs(c);
    }
    if (Math.abs(valueRe) + Math.abs(valueIm) <= 0x1p-49 * bound) {
      return new double[] {Double.NaN, Double.NaN};
    }
    // The slope stands for z·f′, so divide it by z·f.
    double a = (valueRe / bound) * x - (valueIm / bound) * y;
    double b = (valueRe / bound) * y + (valueIm / bound) * x;
    double scale = 1 / (a * a + b * b);
    slopeRe /= bound;
    slopeIm /= bound;
    return new double[] {(slopeRe * a + slopeIm * b) * scale, (slopeIm * a - slopeRe * b) * scale};
  }
}
