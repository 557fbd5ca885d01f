package org.eliminant.backend.java;

import java.math.BigInteger;

/** Integers as signed digits of a few bits each, held in doubles with one row for each digit. */
final class Limbs {
  private Limbs() {}

  /** The digits that any integer of this {@link BigInteger#bitLength} needs. */
  static int count(int bitLength, int bits) {
    return (bitLength + 1) / bits + 1;
  }

  /**
   * Writes digits to a column, least first. The first has {@code lowBits} bits, at most 55, and the
   * others {@code bits}; a digit of k bits is at most 2^(k−1) in absolute value.
   */
  static void split(long value, int lowBits, int bits, double[][] rows, int count, int column) {
    long rest = value;
    for (int l = 0, width = lowBits; l < count; l++, width = bits) {
      long digit = rest << -width >> -width;
      rows[l][column] = (double) digit;
      rest = (rest >> width) + (digit >>> 63);
    }
  }

  /** The same for an integer of any size. */
  static void split(
      BigInteger value, int lowBits, int bits, double[][] rows, int count, int column) {
    if (value.bitLength() < Long.SIZE) {
      split(value.longValue(), lowBits, bits, rows, count, column);
      return;
    }
    byte[] bytes = value.toByteArray();
    int next = bytes.length - 1;
    long window = 0;
    int filled = 0;
    for (int l = 0, width = lowBits; l < count; l++, width = bits) {
      for (; filled < width; filled += Byte.SIZE) {
        window += (long) ((next >= 0 ? bytes[next--] : bytes[0] >> 7) & 0xff) << filled;
      }
      long digit = window << -width >> -width;
      rows[l][column] = (double) digit;
      window = (window - digit) >> width;
      filled -= width;
    }
  }

  /** The integer whose digits, each up to 2^53 in absolute value, stand in a column. */
  static BigInteger join(double[][] rows, int count, int column, int bits) {
    byte[] bytes = new byte[(count * bits + Long.SIZE) / Byte.SIZE + 1];
    long carry = 0;
    long window = 0;
    int filled = 0;
    int l = 0;
    for (int next = bytes.length - 1; next >= 0; next--) {
      if (filled < Byte.SIZE) {
        carry += l < count ? (long) rows[l++][column] : 0;
        window |= (carry & ((1L << bits) - 1)) << filled;
        carry >>= bits;
        filled += bits;
      }
      bytes[next] = (byte) window;
      window >>= Byte.SIZE;
      filled -= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }
}
