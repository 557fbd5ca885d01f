package org.eliminant.backend.java;

import java.math.BigInteger;
import org.eliminant.api.Execution;

/** Wang's rational reconstruction, with Lehmer's steps on the leading words (Knuth, 4.5.2 L). */
final class RationalReconstruction {
  private static final int HEAD_BITS = 62;

  private BigInteger a;
  private BigInteger b;
  private BigInteger s = BigInteger.ZERO;
  private BigInteger t = BigInteger.ONE;

  private RationalReconstruction(BigInteger modulus, BigInteger residue) {
    a = modulus;
    b = residue;
  }

  /**
   * The denominator d of the reduced fraction n/d that has this residue, given that |n| is below
   * 2^numeratorBits, and the modulus above 2^(numeratorBits + 1)·d.
   */
  static BigInteger denominator(BigInteger residue, BigInteger modulus, int numeratorBits) {
    RationalReconstruction euclid = new RationalReconstruction(modulus, residue);
    while (euclid.b.bitLength() > numeratorBits) {
      Execution.checkInterrupted();
      if (euclid.b.bitLength() <= numeratorBits + 2 * HEAD_BITS || !euclid.manySteps()) {
        euclid.oneStep();
      }
    }
    return euclid.t.abs();
  }

  private void oneStep() {
    BigInteger[] division = a.divideAndRemainder(b);
    BigInteger next = s.subtract(division[0].multiply(t));
    a = b;
    b = division[1];
    s = t;
    t = next;
  }

  /** Takes all the steps that the leading words decide, and tells whether there was one. */
  private boolean manySteps() {
    int shift = a.bitLength() - HEAD_BITS;
    long x = a.shiftRight(shift).longValue();
    long y = b.shiftRight(shift).longValue();
    long p = 1;
    long q = 0;
    long u = 0;
    long v = 1;
    while (y + u != 0 && y + v != 0) {
      long quotient = (x + p) / (y + u);
      if (quotient != (x + q) / (y + v)) {
        break;
      }
      long nextU = p - quotient * u;
      long nextV = q - quotient * v;
      long nextY = x - quotient * y;
      p = u;
      q = v;
      x = y;
      u = nextU;
      v = nextV;
      y = nextY;
    }
    if (q == 0) {
      return false;
    }
    BigInteger nextA = combination(p, a, q, b);
    BigInteger nextS = combination(p, s, q, t);
    b = combination(u, a, v, b);
    t = combination(u, s, v, t);
    a = nextA;
    s = nextS;
    return true;
  }

  private static BigInteger combination(long p, BigInteger x, long q, BigInteger y) {
    return x.multiply(BigInteger.valueOf(p)).add(y.multiply(BigInteger.valueOf(q)));
  }
}
