package org.eliminant.solve.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliminant.api.Execution;
import org.eliminant.api.ProgressListener;

/**
 * Isolates the complex roots of a square-free polynomial.
 *
 * <p>Aberth's iteration only proposes. The proof is that there are as many disjoint discs as roots,
 * each holding at least one. The precision doubles for the discs that still overlap.
 */
final class Aberth {
  private static final int FIRST_PRECISION = 128;

  /** Centres 16 radii apart keep the discs disjoint when they are widened eightfold. */
  private static final int SPARE = 4;

  private static final int FAR_SMALLER = 32;

  private final IntegerPolynomial f;
  private final IntegerPolynomial derivative;
  private final Dyadic[] points;

  /** The points as doubles, which serve for pairs that are far apart. */
  private final double[][] rough;

  private final Newton[] last;
  private final Random random = new Random(1);

  private Aberth(IntegerPolynomial f) {
    this.f = f;
    this.derivative = f.derivative();
    this.points = FirstGuesses.of(f);
    this.rough = new double[points.length][];
    Arrays.setAll(rough, i -> points[i].toDoubles(0));
    this.last = new Newton[points.length];
  }

  /** The real roots, and one of each pair of conjugates. */
  static List<Root> roots(IntegerPolynomial f, Execution execution) {
    List<Root> roots = new ArrayList<>();
    IntegerPolynomial rest = f;
    if (f.coefficient(0).signum() == 0) {
      roots.add(new Root(f, f.derivative(), new Disc(Dyadic.ZERO, Disc.EXACT), FIRST_PRECISION));
      rest = f.withoutRootAtZero();
    }
    Aberth search = new Aberth(rest);
    search.isolate(execution);
    for (Newton found : search.last) {
      Root root = new Root(rest, search.derivative, found.enclosure(), found.precision());
      if (root.isReal() || found.point().im().signum() > 0) {
        roots.add(root);
      }
    }
    return roots;
  }

  private void isolate(Execution execution) {
    int[] open = IntStream.range(0, points.length).toArray();
    for (int precision = FIRST_PRECISION; open.length > 0; precision *= 2) {
      for (int i : open) {
        // A nudge parts points that coincide, or that a symmetry of f would hold in place.
        int size = precision == FIRST_PRECISION ? -45 : -precision / 2;
        Dyadic nudge = Dyadic.near(random.nextGaussian(), random.nextGaussian(), size);
        move(i, points[i].add(points[i].multiply(nudge)).round(precision));
      }
      iterate(open, precision, execution);
      open = overlapping();
    }
  }

  private void iterate(int[] open, int precision, Execution execution) {
    int[] moving = open;
    // A cluster of k roots is approached at 3/k bits a sweep, and resolved to precision/k bits.
    for (int sweep = 0; moving.length > 0 && sweep < precision + points.length; sweep++) {
      int[] batch = moving;
      Execution threads =
          (long) batch.length * points.length < 2_000 ? execution.withThreads(1) : execution;
      threads
          .withListener(ProgressListener.NONE)
          .forEach(
              "roots",
              batch.length,
              k -> last[batch[k]] = Newton.at(points[batch[k]], f, derivative, precision));
      moving = Arrays.stream(batch).filter(i -> !last[i].isSettled()).toArray();
      for (int i : moving) {
        move(i, last[i].minus(correction(i)));
      }
    }
  }

  private void move(int i, Dyadic point) {
    points[i] = point;
    rough[i] = point.toDoubles(0);
  }

  /** N/(1 − S), for Newton's step N and S = Σ N/(z_i − z_j). */
  private Dyadic correction(int i) {
    Dyadic step = last[i].step();
    int scale = (int) step.log2();
    double[] n = step.toDoubles(scale);
    double re = 0;
    double im = 0;
    for (int j = 0; j < points.length; j++) {
      double[] d = j == i ? new double[2] : difference(i, j, scale);
      double norm = d[0] * d[0] + d[1] * d[1];
      if (norm > 0x1p-600 && norm < 0x1p600) {
        re += (n[0] * d[0] + n[1] * d[1]) / norm;
        im += (n[1] * d[0] - n[0] * d[1]) / norm;
      }
    }
    double norm = (1 - re) * (1 - re) + im * im;
    if (norm < 0x1p-100) {
      return step.multiply(Dyadic.near(1, 0, 40));
    }
    // Near a root S is small, and N + N·S/(1 − S) keeps all the bits of N.
    return norm < 4
        ? step.add(step.multiply(Dyadic.near((re * (1 - re) - im * im) / norm, im / norm, 0)))
        : step.multiply(Dyadic.near((1 - re) / norm, im / norm, 0));
  }

  /** (z_i − z_j)/2^scale. */
  private double[] difference(int i, int j, int scale) {
    double x = rough[i][0] - rough[j][0];
    double y = rough[i][1] - rough[j][1];
    double gap = Math.abs(x) + Math.abs(y);
    double size = Math.abs(rough[i][0]) + Math.abs(rough[i][1]);
    return gap > Math.max(0x1p-12 * size, 0x1p-900) && gap < 0x1p900
        ? new double[] {Math.scalb(x, -scale), Math.scalb(y, -scale)}
        : points[i].subtract(points[j]).toDoubles(scale);
  }

  private int[] overlapping() {
    Disc[] discs = Arrays.stream(last).map(Newton::enclosure).toArray(Disc[]::new);
    BitSet open = new BitSet();
    for (int i = 0; i < discs.length; i++) {
      Execution.checkInterrupted();
      for (int j = 0; j < i; j++) {
        if (discs[i].isNear(discs[j], SPARE)) {
          // A disc that is far smaller than the other is not the cause.
          if (discs[i].radius() + FAR_SMALLER >= discs[j].radius()) {
            open.set(i);
          }
          if (discs[j].radius() + FAR_SMALLER >= discs[i].radius()) {
            open.set(j);
          }
        }
      }
    }
    return open.stream().toArray();
  }
}
