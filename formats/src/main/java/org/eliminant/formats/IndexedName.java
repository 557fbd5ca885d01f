package org.eliminant.formats;

import java.util.ArrayList;
import java.util.List;

/** A name cut into its stem and its indices: {@code a_(0,1)} is a with 0 and 1. */
record IndexedName(String stem, List<String> indices) {
  private static final String SEPARATORS = "_[](){},";

  static IndexedName of(String name) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    for (char c : (name + ",").toCharArray()) {
      if (SEPARATORS.indexOf(c) < 0) {
        part.append(c);
      } else if (part.length() > 0) {
        parts.add(part.toString());
        part.setLength(0);
      }
    }
    if (parts.isEmpty() || !name.startsWith(parts.get(0))) {
      return new IndexedName(name, List.of());
    }
    String stem = parts.remove(0);
    int end = stem.length();
    while (end > 1 && Character.digit(plain(stem.charAt(end - 1)), 10) >= 0) {
      end--;
    }
    if (end < stem.length()) {
      StringBuilder digits = new StringBuilder();
      for (char c : stem.substring(end).toCharArray()) {
        digits.append(plain(c));
      }
      parts.add(0, digits.toString());
    }
    return new IndexedName(stem.substring(0, end), parts);
  }

  private static char plain(char c) {
    return c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c;
  }
}
