package org.eliminant.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text under a heading, printed in aligned columns. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... heading) {
    add(heading);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  String text() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, k -> Math.max(widths[k], row.get(k).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < widths.length; k++) {
        line.append(row.get(k)).append(" ".repeat(widths[k] + 2 - row.get(k).length()));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
