package org.eliminant.backend.java;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eliminant.api.Execution;
import org.eliminant.api.IntegerMatrix;
import org.eliminant.api.ProgressListener;
import org.eliminant.internal.Primes;
import org.eliminant.matrices.internal.Hadamard;
import org.jspecify.annotations.Nullable;

/**
 * The determinant by p-adic lifting (Abbott, Bronstein and Mulders, "Fast deterministic computation
 * of determinants of dense matrices").
 *
 * <p>The denominator of b·A⁻¹·c divides det A, and for random b and c it is usually almost all of
 * it. A few primes then give the rest. Chance affects only the time. Each thread lifts modulo its
 * own prime, to its share of the precision.
 */
final class LiftedDeterminant {
  /** Each lane holds an elimination of its own, and more would only compete for memory. */
  static final int MAX_LANES = 4;

  private static final int VECTOR_BITS = 10;

  private final IntegerMatrix matrix;
  private final LimbMatrix limbs;
  private final Hadamard hadamard;
  private final Execution execution;
  private final Execution quiet;
  private final Lifting[] lanes;
  private final AtomicReference<@Nullable GramBound> bound = new AtomicReference<>();
  private long lastPrime = 1L << DoubleField.BEST_BITS;

  LiftedDeterminant(
      IntegerMatrix matrix, LimbMatrix limbs, Hadamard hadamard, Execution execution) {
    this.matrix = matrix;
    this.limbs = limbs;
    this.hadamard = hadamard;
    this.execution = execution;
    this.quiet = execution.withListener(ProgressListener.NONE);
    this.lanes = new Lifting[Math.min(execution.threads(), MAX_LANES)];
  }

  BigInteger determinant() {
    // A round fails only if one of its primes divides a certain non-zero minor.
    while (true) {
      int rank = eliminate();
      if (rank == matrix.rows()) {
        GramBound bounds = Objects.requireNonNull(bound.get());
        DeterminantImages images = new DeterminantImages(limbs);
        for (Lifting lane : lanes) {
          images.put(lane.prime(), lane.basis());
        }
        BigInteger divisor = divisor(bounds);
        Arrays.fill(lanes, null);
        return images.determinant(divisor, bounds.determinant(), execution);
      }
      if (rank >= 0 && isDependent(rank)) {
        return BigInteger.ZERO;
      }
    }
  }

  /** Takes new primes. Returns how many leading rows are independent, or −1 if they disagree. */
  private int eliminate() {
    long[] primes = new long[lanes.length];
    for (int k = 0; k < primes.length; k++) {
      lastPrime = Primes.below(lastPrime);
      primes[k] = lastPrime;
    }
    execution.forEach(
        "elimination",
        lanes.length + 1,
        task -> {
          if (task > 0) {
            lanes[task - 1] = new Lifting(limbs, primes[task - 1], true);
          } else if (bound.get() == null) {
            bound.set(GramBound.of(matrix, hadamard));
          }
        });
    int rank = lanes[0].basis().rank();
    for (Lifting lane : lanes) {
      if (lane.basis().rank() != rank) {
        return -1;
      }
    }
    return rank;
  }

  /**
   * Whether a row depends on those above it over Q. If it does modulo a number, that number divides
   * the maximal minors of all these rows; beyond their bound, they are zero.
   */
  private boolean isDependent(int row) {
    double bits =
        row + 1 == matrix.rows()
            ? Objects.requireNonNull(bound.get()).determinant()
            : hadamard.log2Minor(row + 1);
    AtomicBoolean dependent = new AtomicBoolean(true);
    quiet.forEach(
        "lanes",
        lanes.length,
        k -> {
          if (!lanes[k].spans(row, Math.max(bits, 0) / lanes.length, listener(k))) {
            dependent.set(false);
          }
        });
    return dependent.get();
  }

  private BigInteger divisor(GramBound bounds) {
    int n = matrix.rows();
    Random random = new Random(n);
    double[] b = new double[n];
    int[] c = new int[n];
    for (int i = 0; i < n; i++) {
      b[i] = random.nextInt(1 << VECTOR_BITS);
      c[i] = random.nextInt(1 << VECTOR_BITS);
    }
    // By Cramer's rule the numerator is a sum of n² cofactors, each times some b_j·c_i.
    int numeratorBits =
        (int) (bounds.cofactor() + 2 * (VECTOR_BITS + Math.log(n) / Math.log(2))) + 1;
    double share = (numeratorBits + 1 + bounds.determinant()) / lanes.length;
    BigInteger[] values = new BigInteger[lanes.length];
    quiet.forEach(
        "lanes",
        lanes.length,
        k -> values[k] = lanes[k].solve(b, c, lanes[k].steps(share), listener(k)));
    PrimePowers joined = new PrimePowers();
    for (int k = 0; k < lanes.length; k++) {
      joined.add(values[k], lanes[k].prime(), lanes[k].steps(share));
    }
    return RationalReconstruction.denominator(joined.residue(), joined.modulus(), numeratorBits);
  }

  /** The lanes advance alike, so the first speaks for all. */
  private ProgressListener listener(int lane) {
    return lane == 0 ? execution.listener() : ProgressListener.NONE;
  }
}
