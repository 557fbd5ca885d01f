package org.eliminant.backend.java;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.Execution;
import org.eliminant.internal.DoubleField;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.Primes;
import org.eliminant.internal.Remainders;

/** Images of a determinant modulo 24-bit primes, and the integer that they determine. */
final class DeterminantImages {
  private final LimbMatrix matrix;
  private final Map<Long, Long> known = new HashMap<>();

  DeterminantImages(LimbMatrix matrix) {
    this.matrix = matrix;
  }

  /** Keeps an image that was found on the way. */
  void put(long prime, RowBasis basis) {
    known.put(prime, basis.echelon(matrix.rows()).minor().longValue());
  }

  /** The determinant, given a positive divisor and a bound on log2 of its absolute value. */
  BigInteger determinant(BigInteger divisor, double log2Bound, Execution execution) {
    List<Long> chosen = new ArrayList<>();
    long prime = 1L << DoubleField.BEST_BITS;
    // One bit is for the sign, and one for taking the divisor's length as its logarithm.
    for (double missing = Math.max(0, log2Bound + 2 - divisor.bitLength()); missing >= 0; ) {
      Execution.checkInterrupted();
      prime = Primes.below(prime);
      if (divisor.mod(BigInteger.valueOf(prime)).signum() != 0) {
        chosen.add(prime);
        missing -= Math.log((double) prime) / Math.log(2) - 1e-9;
      }
    }
    long[] primes = new long[chosen.size()];
    for (int k = 0; k < primes.length; k++) {
      primes[k] = chosen.get(k);
    }
    execution
        .listener()
        .detail(
            "determinant of size "
                + matrix.rows()
                + ": at most "
                + (long) Math.ceil(log2Bound)
                + " bits, a divisor of "
                + divisor.bitLength()
                + " bits, and "
                + primes.length
                + " primes");
    long[] quotients = new long[primes.length];
    execution.forEach(
        "primes",
        primes.length,
        k -> {
          PrimeField field = new PrimeField(primes[k]);
          quotients[k] = field.multiply(image(primes[k]), field.inverse(field.reduce(divisor)));
        });
    return Remainders.of(primes).combine(quotients).multiply(divisor);
  }

  private long image(long prime) {
    Long image = known.get(prime);
    if (image != null) {
      return image;
    }
    int n = matrix.rows();
    DoubleField field = new DoubleField(prime);
    RowBasis basis = new RowBasis(field, n, n, n);
    basis.addAll(matrix.residues(field, n), n, true);
    return basis.echelon(n).minor().longValue();
  }
}
