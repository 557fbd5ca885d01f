package org.eliminant.formulas;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;
import org.eliminant.api.SystemType;

/** Sums and divisors of the degrees of a type, and orders of its groups. */
final class Degrees {
  private Degrees() {}

  static boolean isUnmixed(SystemType type) {
    DegreeVector first = type.degrees().get(0);
    return type.degrees().stream().allMatch(first::equals)
        && Arrays.stream(first.toArray()).allMatch(d -> d > 0);
  }

  static boolean hasNullDefect(SystemType type) {
    return isUnmixed(type) && largestDefect(type) == 0;
  }

  static int largestDefect(SystemType type) {
    return IntStream.range(0, type.groupCount()).map(k -> defect(type, k)).max().orElse(0);
  }

  /** The gcd of the degrees in a group, or 1 if they are all 0. */
  static int base(SystemType type, int k) {
    int gcd = 0;
    for (DegreeVector degree : type.degrees()) {
      gcd = BigInteger.valueOf(gcd).gcd(BigInteger.valueOf(degree.get(k))).intValue();
    }
    return Math.max(gcd, 1);
  }

  static int defect(SystemType type, int k) {
    return type.dimension(k) + Math.floorDiv(-type.dimension(k), base(type, k));
  }

  /** The sum of the {@code count} largest degrees in a group. */
  static int largest(SystemType type, int k, int count) {
    return type.degreeSum().get(k) - smallest(type, k, type.dimension() + 1 - count);
  }

  /** The sum of the {@code count} smallest degrees in a group. */
  static int smallest(SystemType type, int k, int count) {
    return type.degrees().stream().mapToInt(d -> d.get(k)).sorted().limit(count).sum();
  }

  /** For each group, its dimension plus those of the groups after it in an order. */
  static int[] tails(SystemType type, List<Integer> order) {
    int r = type.groupCount();
    if (!order.stream().sorted().toList().equals(identity(r))) {
      throw new InvalidInputException("an order must name each of the " + r + " group(s) once");
    }
    int[] tails = new int[r];
    int rest = type.dimension();
    for (int k : order) {
      tails[k] = rest;
      rest -= type.dimension(k);
    }
    return tails;
  }

  static List<Integer> identity(int r) {
    return IntStream.range(0, r).boxed().toList();
  }

  /** All orders of r groups, in lexicographic order. */
  static List<List<Integer>> orders(int r, Limits limits) {
    double count = 1;
    for (int k = 2; k <= r; k++) {
      count *= k;
    }
    limits.require(
        Limit.SEARCH, count * r * r, "the number of steps through the orders of the groups");
    limits.require(Limit.MEMORY, count * r * 100, "the memory for the orders of the groups");
    List<List<Integer>> orders = List.of(List.of());
    for (int length = 0; length < r; length++) {
      orders =
          orders.stream()
              .flatMap(
                  head ->
                      identity(r).stream()
                          .filter(k -> !head.contains(k))
                          .map(k -> Stream.concat(head.stream(), Stream.of(k)).toList()))
              .toList();
    }
    return orders;
  }
}
