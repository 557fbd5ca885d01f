package org.eliminant.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One integer for each group of variables: a multidegree, a twist, or the m of a complex. */
public final class DegreeVector implements Comparable<DegreeVector> {
  private final int[] entries;

  private DegreeVector(int[] entries) {
    this.entries = entries;
  }

  /** The vector with these entries. */
  public static DegreeVector of(int... entries) {
    return new DegreeVector(entries.clone());
  }

  /** The number of groups. */
  public int size() {
    return entries.length;
  }

  /** The entry of a group, counted from 0. */
  public int get(int group) {
    return entries[group];
  }

  /** A copy of the entries. */
  public int[] toArray() {
    return entries.clone();
  }

  /** The sum. */
  public DegreeVector add(DegreeVector other) {
    return combine(other, 1);
  }

  /** The difference. */
  public DegreeVector subtract(DegreeVector other) {
    return combine(other, -1);
  }

  /** A multiple. */
  public DegreeVector multiply(int factor) {
    return new DegreeVector(new int[entries.length]).combine(this, factor);
  }

  private DegreeVector combine(DegreeVector other, long factor) {
    if (other.size() != size()) {
      throw new InvalidInputException(
          "the vectors " + this + " and " + other + " have different numbers of entries");
    }
    int[] result = new int[entries.length];
    for (int k = 0; k < result.length; k++) {
      long value = entries[k] + factor * other.entries[k];
      if (Math.abs(value) > Integer.MAX_VALUE) {
        throw new InvalidInputException("the degree " + value + " does not fit in 32 bits");
      }
      result[k] = (int) value;
    }
    return new DegreeVector(result);
  }

  /** Compares lexicographically. */
  @Override
  public int compareTo(DegreeVector other) {
    return Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DegreeVector that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  /** The vector as {@code (3,-1)}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", "(", ")");
    for (int entry : entries) {
      text.add(Integer.toString(entry));
    }
    return text.toString();
  }
}
