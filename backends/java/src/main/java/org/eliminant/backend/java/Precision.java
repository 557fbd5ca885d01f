package org.eliminant.backend.java;

import org.eliminant.api.ProgressListener;

/**
 * The p-adic precision that several threads work towards. It starts from a loose bound, so that
 * lifting need not wait for a tight one.
 */
final class Precision {
  private final double excess;
  private final ProgressListener listener;
  private GramBound bound;
  private double claimed;

  /**
   * For a fraction over the determinant whose numerator passes a cofactor by {@code excess} bits.
   */
  Precision(GramBound bound, double excess, ProgressListener listener) {
    this.bound = bound;
    this.excess = excess;
    this.listener = listener;
  }

  /** Takes a bound that is no larger. */
  synchronized void tighten(GramBound tighter) {
    bound = tighter;
  }

  synchronized GramBound bound() {
    return bound;
  }

  synchronized int numeratorBits() {
    return Math.max(0, (int) (bound.cofactor() + excess)) + 1;
  }

  private double needed() {
    return numeratorBits() + 1 + Math.max(0, bound.determinant());
  }

  /** Whether the digits claimed so far determine the fraction. */
  synchronized boolean isReached() {
    return claimed > needed();
  }

  /** Whether the caller is to find one more digit of this many bits. */
  synchronized boolean claim(double bits) {
    if (isReached()) {
      return false;
    }
    claimed += bits;
    long total = (long) needed();
    listener.progress("lifting", Math.min((long) claimed, total), total);
    return true;
  }
}
