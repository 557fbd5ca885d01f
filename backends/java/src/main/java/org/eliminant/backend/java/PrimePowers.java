package org.eliminant.backend.java;

import java.math.BigInteger;

/** A number that is known modulo powers of several primes. */
final class PrimePowers {
  private BigInteger modulus = BigInteger.ONE;
  private BigInteger residue = BigInteger.ZERO;

  /** The sum of digits[k]·prime^k, joined pair by pair. */
  static BigInteger evaluate(long[] digits, long prime) {
    BigInteger[] parts = new BigInteger[digits.length];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = BigInteger.valueOf(digits[k]);
    }
    BigInteger power = BigInteger.valueOf(prime);
    for (int span = 1; span < parts.length; span *= 2) {
      power = span == 1 ? power : power.multiply(power);
      for (int k = 0; k + span < parts.length; k += 2 * span) {
        parts[k] = parts[k].add(parts[k + span].multiply(power));
      }
    }
    return parts.length == 0 ? BigInteger.ZERO : parts[0];
  }

  /** Adds the value modulo a power of a further prime. */
  void add(BigInteger value, long prime, int exponent) {
    BigInteger p = BigInteger.valueOf(prime);
    BigInteger power = p.pow(exponent);
    BigInteger inverse = modulus.equals(BigInteger.ONE) ? modulus : inverse(modulus, p, exponent);
    residue = residue.add(value.subtract(residue).multiply(inverse).mod(power).multiply(modulus));
    modulus = modulus.multiply(power);
  }

  /** Newton's iteration; {@link BigInteger#modInverse} is far slower on long numbers. */
  private static BigInteger inverse(BigInteger a, BigInteger p, int exponent) {
    if (exponent == 1) {
      return a.modInverse(p);
    }
    BigInteger power = p.pow(exponent);
    BigInteger reduced = a.mod(power);
    BigInteger half = inverse(reduced, p, (exponent + 1) / 2);
    return half.multiply(BigInteger.TWO.subtract(reduced.multiply(half))).mod(power);
  }

  BigInteger modulus() {
    return modulus;
  }

  BigInteger residue() {
    return residue;
  }
}
