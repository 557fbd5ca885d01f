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

/** A sum of products of two layers. This is the walk's inner loop. */
final class LayerSum {
  /** Sums below this cannot overflow a word, with room for the rounding of the bound. */
  private static final double WORD = 0x1.fp62;

  private final Monomial parameters;
  private final List<Part> parts = new ArrayList<>();
  private double bound;

  LayerSum(Monomial parameters) {
    this.parameters = parameters;
  }

  /** Adds ±layer·factor, whose monomials multiply by these tables. */
  void add(Layer layer, Layer factor, boolean negate, Shifts.Table yTable, Shifts.Table xTable) {
    parts.add(new Part(layer, factor, negate, yTable, xTable));
    bound += factor.values().norm() * layer.values().largest();
  }

  /** The sum, in the cheapest arithmetic that is exact for it. */
  Layer evaluate(@Nullable BigInteger modulus, @Nullable PrimeField field) {
    int width = parts.get(0).xTable.products();
    int area = Math.multiplyExact(parts.get(0).yTable.products(), width);
    if (bound >= WORD && field == null) {
      return inBigIntegers(area, width, modulus);
    }
    long[] sums = new long[area];
    for (Part part : parts) {
      part.addTo(sums, width, bound < WORD ? null : field);
    }
    if (field != null) {
      reduce(sums, field);
    }
    return compact(sums, width);
  }

  private static void reduce(long[] sums, PrimeField field) {
    long p = field.prime();
    for (int at = 0; at < sums.length; at++) {
      long residue = field.reduce(sums[at]);
      sums[at] = residue - (((p / 2 - residue) >> 63) & p);
    }
  }

  private Layer compact(long[] sums, int width) {
    int[] y = new int[sums.length];
    int[] x = new int[sums.length];
    int size = 0;
    for (int at = 0, row = 0, column = 0; at < sums.length; at++) {
      sums[size] = sums[at];
      y[size] = row;
      x[size] = column;
      size += sums[at] == 0 ? 0 : 1;
      if (++column == width) {
        column = 0;
        row++;
      }
    }
    return new Layer(
        parameters,
        Arrays.copyOf(y, size),
        Arrays.copyOf(x, size),
        new Integers(Arrays.copyOf(sums, size)));
  }

  private Layer inBigIntegers(int area, int width, @Nullable BigInteger modulus) {
    BigInteger[] sums = new BigInteger[area];
    Arrays.fill(sums, BigInteger.ZERO);
    for (Part part : parts) {
      part.addTo(sums, width);
    }
    Layer.Builder layer = new Layer.Builder(parameters);
    for (int at = 0; at < area; at++) {
      BigInteger sum =
          modulus == null ? sums[at] : Remainders.symmetric(sums[at].mod(modulus), modulus);
      if (sum.signum() != 0) {
        layer.add(at / width, at % width, sum);
      }
    }
    return layer.build();
  }

  private record Part(
      Layer layer, Layer factor, boolean negate, Shifts.Table yTable, Shifts.Table xTable) {
    /** Exactly if the field is null, and otherwise with a reduction after each product. */
    void addTo(long[] sums, int width, @Nullable PrimeField field) {
      long[] coefficients = factor.values().words();
      for (int s = 0; s < factor.size(); s++) {
        int[] yTo = yTable.times(factor.y()[s]);
        int[] xTo = xTable.times(factor.x()[s]);
        long c = negate ? -coefficients[s] : coefficients[s];
        if (field == null) {
          addMultiple(sums, width, yTo, xTo, c);
        } else {
          addMultiple(sums, width, yTo, xTo, field.reduce(c), field);
        }
      }
    }

    private void addMultiple(long[] sums, int width, int[] yTo, int[] xTo, long c) {
      long[] values = layer.values().words();
      int[] y = layer.y();
      int[] x = layer.x();
      for (int t = 0; t < y.length; t++) {
        sums[yTo[y[t]] * width + xTo[x[t]]] += c * values[t];
      }
    }

    private void addMultiple(
        long[] sums, int width, int[] yTo, int[] xTo, long c, PrimeField field) {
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

    void addTo(BigInteger[] sums, int width) {
      for (int s = 0; s < factor.size(); s++) {
        Execution.checkInterrupted();
        int[] yTo = yTable.times(factor.y()[s]);
        int[] xTo = xTable.times(factor.x()[s]);
        BigInteger c = negate ? factor.values().get(s).negate() : factor.values().get(s);
        for (int t = 0; t < layer.size(); t++) {
          int at = yTo[layer.y()[t]] * width + xTo[layer.x()[t]];
          sums[at] = sums[at].add(layer.values().get(t).multiply(c));
        }
      }
    }
  }
}
