package org.eliminant.backend.java;

/**
 * Arithmetic modulo a prime below 2^26 on doubles, which hold integers up to 2^53 exactly.
 *
 * <p>A reduced value is at most p/2 + 2 in absolute value, and is 0 if p divides it.
 */
final class DoubleField {
  /** Primes have at most this many bits. */
  static final int MAX_BITS = 26;

  /** The size with most bits a second: 124 products fit between two reductions. */
  static final int BEST_BITS = 24;

  /** Adding and subtracting this rounds to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private final double p;
  private final double reciprocal;

  DoubleField(long prime) {
    p = (double) prime;
    reciprocal = 1 / p;
  }

  long prime() {
    return (long) p;
  }

  /** How often four products of reduced values can be added to a residue before it is reduced. */
  int capacity() {
    return (int) Math.min((0x1p53 - 4 * p) / ((p + 4) * (p + 4)), Integer.MAX_VALUE);
  }

  /** The integer nearest x/p, or next to it. */
  double quotient(double x) {
    return (x * reciprocal + ROUNDER) - ROUNDER;
  }

  double reduce(double x) {
    return x - quotient(x) * p;
  }

  /** The residue in 0 … p − 1. */
  long canonical(double x) {
    double reduced = reduce(x);
    return (long) (reduced < 0 ? reduced + p : reduced);
  }

  /** The inverse of a non-zero reduced value. */
  double inverse(double x) {
    int r0 = (int) p;
    int r1 = (int) x;
    int s0 = 0;
    int s1 = 1;
    while (r1 != 0) {
      int q = r0 / r1;
      int r = r0 - q * r1;
      int s = s0 - q * s1;
      r0 = r1;
      r1 = r;
      s0 = s1;
      s1 = s;
    }
    return reduce(s0 * r0);
  }

  /** Sets the target to a·target + b·source, reduced. One loop for all uses is compiled sooner. */
  void combine(double a, double[] target, double b, double[] source, int from, int to) {
    double modulus = p;
    double inverse = reciprocal;
    for (int j = from; j < to; j++) {
      double x = a * target[j] + b * source[j];
      target[j] = x - ((x * inverse + ROUNDER) - ROUNDER) * modulus;
    }
  }

  void reduce(double[] row, int from, int to) {
    combine(1, row, 0, row, from, to);
  }
}
