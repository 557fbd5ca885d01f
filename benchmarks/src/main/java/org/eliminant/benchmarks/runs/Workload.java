package org.eliminant.benchmarks.runs;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.SystemType;
import org.eliminant.formats.Systems;
import org.jspecify.annotations.Nullable;

/**
 * A job and its target: {@code target} times as fast as the rival, or without a rival at most that
 * many yardsticks. A target of 0 is none.
 */
record Workload(
    String name, String command, PolynomialSystem system, @Nullable Peer rival, double target) {
  /** The yardstick is the rival's time on this workload. */
  static final String YARDSTICK = "dense-4x4";

  /** Control points of a patch of the spout of Martin Newell's teapot, in rows of four. */
  private static final String[] SPOUT = {
    "1.7 1.7 1.7 1.7  2.6 2.6 3.1 3.1  2.3 2.3 2.4 2.4  2.7 2.7 3.3 3.3",
    "0 -0.66 -0.66 0  0 -0.66 -0.66 0  0 -0.25 -0.25 0  0 -0.25 -0.25 0",
    "1.425 1.425 0.6 0.6  1.425 1.425 0.825 0.825  2.1 2.1 2.025 2.025  2.4 2.4 2.4 2.4"
  };

  /** The workloads that have targets. */
  static List<Workload> standard(long seed) {
    Generator random = new Generator(seed);
    List<String> xyz = List.of("x", "y", "z");
    PolynomialSystem modular =
        new Generator(seed, BigInteger.valueOf(32760))
            .eliminating(xyz, "t", 5)
            .withModulus(BigInteger.valueOf(65521));
    return List.of(
        against(YARDSTICK, random.dense(4, 4), Peer.M2_MACAULAY, 7),
        against("dense-3x12", random.dense(3, 12), Peer.M2_MACAULAY, 8),
        against("dense-4x5", random.dense(4, 5), Peer.M2_MACAULAY, 40),
        against("dense-5x3", random.dense(5, 3), Peer.M2_POISSON, 15),
        against("generic-3x2", Generator.generic(3, 3, 2), Peer.M2_POISSON, 10),
        against(
            "curves-40", random.eliminating(List.of("y"), "x", 40), Peer.SINGULAR_RESULTANT, 12),
        against("eliminate-4x5-mod", modular, Peer.SINGULAR_ELIMINATE, 25),
        alone("tensor-mixed", random.forms(type("1,1", "9,12/11,11/12,10")), 0.25),
        alone("multi-224", random.forms(type("2,1,1", "2,2,2")), 0.25),
        alone("eliminate-4x3", random.eliminating(xyz, "t", 3), 0.25),
        alone("teapot-spout", spout(), 0.35),
        alone("dense-5x4", random.dense(5, 4), 1.5),
        alone("dense-8x2", random.dense(8, 2), 1.5),
        new Workload("solve-tensor-8", "solve", random.tensorCurves(8), null, 1.5),
        new Workload("generic-disc-10", "discriminant", Generator.generic(1, 1, 10), null, 2),
        alone("multi-1320", random.forms(type("3,2", "2,3")), 15));
  }

  /** Small workloads that every peer finishes at once; they test the runner. */
  static List<Workload> small(long seed) {
    Generator random = new Generator(seed);
    List<String> xy = List.of("x", "y");
    return List.of(
        alone("dense-3x3", random.dense(3, 3), 0),
        alone("generic-2x3", Generator.generic(2, 2, 3), 0),
        alone("curves-5", random.eliminating(List.of("y"), "x", 5), 0),
        alone("eliminate-3x2", random.eliminating(xy, "t", 2), 0),
        alone("eliminate-4x1", random.eliminating(List.of("x", "y", "z"), "t", 1), 0),
        alone(
            "eliminate-3x3-mod",
            random.eliminating(xy, "t", 3).withModulus(BigInteger.valueOf(65521)),
            0),
        new Workload("solve-tensor-2", "solve", random.tensorCurves(2), null, 0),
        new Workload("generic-disc-4", "discriminant", Generator.generic(1, 1, 4), null, 0));
  }

  static SystemType type(String dimensions, String degrees) {
    return SystemType.of(Systems.degrees(dimensions).get(0).toArray(), Systems.degrees(degrees));
  }

  static Workload alone(String name, PolynomialSystem system, double yardsticks) {
    return new Workload(name, "resultant", system, null, yardsticks);
  }

  private static Workload against(String name, PolynomialSystem system, Peer rival, double ratio) {
    return new Workload(name, "resultant", system, rival, ratio);
  }

  /** The most resident memory that the run may take. */
  int megabytesAllowed() {
    return name.equals("multi-1320") ? 2048 : 1024;
  }

  private static PolynomialSystem spout() {
    String[] bernstein = {"(1-@)^3", "3*@*(1-@)^2", "3*@^2*(1-@)", "@^3"};
    String[] equations = new String[SPOUT.length];
    for (int k = 0; k < equations.length; k++) {
      String[] points = SPOUT[k].split(" +");
      StringJoiner sum = new StringJoiner(" + ", "xyz".charAt(k) + " = ", "");
      for (int i = 0; i < points.length; i++) {
        String s = bernstein[i / 4].replace('@', 's');
        sum.add("(" + points[i] + ")*" + s + "*" + bernstein[i % 4].replace('@', 't'));
      }
      equations[k] = sum.toString();
    }
    return Systems.parse("s/t", equations);
  }
}
