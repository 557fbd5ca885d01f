package org.eliminant.solve.internal.numeric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eliminant.api.Execution;

/**
 * Decides which real and imaginary parts of one unknown are exactly zero.
 *
 * <p>The values, their conjugates and their negatives are a known number of distinct points. The
 * discs, mirrored in both axes, form at most that many clumps, and they are refined until they form
 * just as many. Then each clump is one point, and a clump that touches an axis lies on it.
 */
final class ZeroParts {
  /** Distinct values end up at least six radii apart. */
  private static final int SPARE = 3;

  private ZeroParts() {}

  static void decide(List<Point> points, int unknown, int signedValues, Execution execution) {
    while (true) {
      int count = 0;
      List<Point> doubtful = new ArrayList<>();
      for (List<Point> clump : clumps(points, unknown)) {
        boolean real = clump.stream().anyMatch(p -> p.disc(unknown).realPart().isNearZero());
        boolean imaginary =
            clump.stream().anyMatch(p -> p.disc(unknown).imaginaryPart().isNearZero());
        count += (real ? 1 : 2) * (imaginary ? 1 : 2);
        clump.forEach(p -> p.setZeroParts(unknown, real, imaginary));
        if (clump.size() > 1 || real || (imaginary && !clump.get(0).isReal())) {
          doubtful.addAll(clump);
        }
      }
      if (count == signedValues) {
        return;
      }
      if (count > signedValues || doubtful.isEmpty()) {
        throw new IllegalStateException("the enclosures contradict the number of values");
      }
      execution.forEach("telling roots apart", doubtful.size(), i -> doubtful.get(i).refine());
    }
  }

  /** The connected components of the discs' mirror images in the first quadrant. */
  private static List<List<Point>> clumps(List<Point> points, int unknown) {
    Disc[] discs =
        points.stream()
            .map(p -> new Disc(p.disc(unknown).centre().fold(), p.disc(unknown).radius()))
            .toArray(Disc[]::new);
    List<List<Point>> clumps = new ArrayList<>();
    BitSet left = new BitSet();
    left.set(0, discs.length);
    while (!left.isEmpty()) {
      List<Integer> clump = new ArrayList<>(List.of(left.nextSetBit(0)));
      left.clear(clump.get(0));
      for (int at = 0; at < clump.size(); at++) {
        Execution.checkInterrupted();
        for (int j = left.nextSetBit(0); j >= 0; j = left.nextSetBit(j + 1)) {
          if (discs[clump.get(at)].isNear(discs[j], SPARE)) {
            left.clear(j);
            clump.add(j);
          }
        }
      }
      clumps.add(clump.stream().map(points::get).toList());
    }
    return clumps;
  }
}
