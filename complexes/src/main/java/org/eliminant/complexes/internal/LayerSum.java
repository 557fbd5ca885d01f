package org.eliminant.complexes.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eliminant.api.Execution;
import org.eliminant.api.Monomial;
import org.eliminant.internal.PrimeField;
import org.eliminant.internal.Remainders;
import org.jspecify.annotations.Nullable;

/**
 * A sum of layers, each times a number and a monomial in x and y. This is the walk's inner loop.
 */
final class LayerSum {
  /** Sums below this cannot overflow a word, with room for the rounding of the bound. */
  private static final double WORD = 0x1.fp62;

  private final List<Part> parts = new ArrayList<>();
  private double bound;

  /** Adds factor·layer, with its entry at (a, b) moved to (yTo[a], xTo[b]). */
  void add(Layer layer, BigInteger factor, int[] yTo, int[] xTo) {
    parts.add(new Part(layer, factor, yTo, xTo));
    bound += Math.abs(factor.doubleValue()) * layer.values().largest();
  }

  /** The sum, in the cheapest arithmetic that is exact for it. */
  Layer evaluate(Monomial parameters, int height, int width, @Nullable BigInteger modulus) {
    int area = Math.multiplyExact(height, width);
    boolean wordModulus = modulus != null && modulus.bitLength() <= PrimeField.MAX_BITS;
    if (bound >= WORD && !wordModulus) {
      return compact(parameters, inBigIntegers(area, width), width, modulus);
    }
    long[] sums = new long[area];
    PrimeField field = modulus != null && wordModulus ? new PrimeField(modulus.longValue()) : null;
    for (Part part : parts) {
      if (field == null || bound < WORD) {
        part.addTo(sums, width);
      } else {
        part.addTo(sums, width, field);
      }
    }
    if (field != null) {
      for (int at = 0; at < area; at++) {
        long residue = field.reduce(sums[at]);
        sums[at] = residue > field.prime() / 2 ? residue - field.prime() : residue;
      }
    }
    return compact(parameters, sums, width);
  }

  private BigInteger[] inBigIntegers(int area, int width) {
    BigInteger[] sums = new BigInteger[area];
    Arrays.fill(sums, BigInteger.ZERO);
    for (Part part : parts) {
      Execution.checkInterrupted();
      Layer layer = part.layer;
      for (int t = 0; t < layer.size(); t++) {
        int at = part.yTo[layer.y()[t]] * width + part.xTo[layer.x()[t]];
        sums[at] = sums[at].add(layer.values().get(t).multiply(part.factor));
      }
    }
    return sums;
  }

  private static Layer compact(Monomial parameters, long[] sums, int width) {
    int size = 0;
    for (long sum : sums) {
      size += sum == 0 ? 0 : 1;
    }
    int[] y = new int[size];
    int[] x = new int[size];
    Integers values = new Integers(size);
    for (int at = 0; at < sums.length; at++) {
      if (sums[at] != 0) {
        y[values.size()] = at / width;
        x[values.size()] = at % width;
        values.add(sums[at]);
      }
    }
    return new Layer(parameters, y, x, values);
  }

  private static Layer compact(
      Monomial parameters, BigInteger[] sums, int width, @Nullable BigInteger modulus) {
    int[] y = new int[sums.length];
    int[] x = new int[sums.length];
    Integers values = new Integers(0);
    for (int at = 0; at < sums.length; at++) {
      BigInteger sum =
          modulus == null ? sums[at] : Remainders.symmetric(sums[at].mod(modulus), modulus);
      if (sum.signum() != 0) {
        y[values.size()] = at / width;
        x[values.size()] = at % width;
        values.add(sum);
      }
    }
    return new Layer(
        parameters, Arrays.copyOf(y, values.size()), Arrays.copyOf(x, values.size()), values);
  }

  private record Part(Layer layer, BigInteger factor, int[] yTo, int[] xTo) {
    void addTo(long[] sums, int width) {
      long c = factor.longValue();
      long[] values = layer.values().words();
      int[] y = layer.y();
      int[] x = layer.x();
      for (int t = 0; t < y.length; t++) {
        sums[yTo[y[t]] * width + xTo[x[t]]] += c * values[t];
      }
    }

    void addTo(long[] sums, int width, PrimeField field) {
      long c = field.reduce(factor);
      long prepared = field.prepare(c);
      long[] values = layer.values().words();
      int[] y = layer.y();
      int[] x = layer.x();
      for (int t = 0; t < y.length; t++) {
        int at = yTo[y[t]] * width + xTo[x[t]];
        long value = values[t] + ((values[t] >> 63) & field.prime());
        sums[at] = field.add(sums[at], field.multiply(value, c, prepared));
      }
    }
  }
}
