package org.eliminant.formats;

import static org.eliminant.formats.SvgCanvas.FAINT;
import static org.eliminant.formats.SvgCanvas.INK;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.InvalidInputException;

/** An SVG picture of degree vectors (m_1, m_2), coloured by the size of their matrices. */
public final class DegreePlane {
  private static final int CELLS = 100;
  private static final double LEFT = 64;
  private static final double TOP = 48;

  /** Stops of the viridis scale, from the smallest size to the largest. */
  private static final int[] SCALE = {0xfde725, 0x7ad151, 0x22a884, 0x2a788e, 0x414487, 0x440154};

  private final int[] low = {0, 0};
  private final int[] cells = new int[2];
  private final int step;
  private final double cell;
  private final Map<DegreeVector, BigInteger> least = new TreeMap<>();
  private final BigInteger smallest;
  private final BigInteger largest;

  private DegreePlane(Map<DegreeVector, BigInteger> sizes) {
    int[] high = {0, 0};
    for (DegreeVector m : sizes.keySet()) {
      if (m.size() != 2) {
        throw new InvalidInputException(
            "the plane of degree vectors needs two groups, unlike " + m);
      }
      for (int k = 0; k < 2; k++) {
        low[k] = Math.min(low[k], m.get(k));
        high[k] = Math.max(high[k], m.get(k));
      }
    }
    step = (int) (Math.max((long) high[0] - low[0], (long) high[1] - low[1]) / CELLS + 1);
    for (int k = 0; k < 2; k++) {
      cells[k] = index(high[k], k) + 1;
    }
    cell = Math.min(48, 680 / Math.max(cells[0], cells[1]));
    sizes.forEach(
        (m, size) ->
            least.merge(
                DegreeVector.of(index(m.get(0), 0), index(m.get(1), 1)), size, BigInteger::min));
    smallest = sizes.values().stream().min(Comparator.naturalOrder()).orElse(BigInteger.ONE);
    largest = sizes.values().stream().max(Comparator.naturalOrder()).orElse(BigInteger.ONE);
  }

  private int index(int coordinate, int k) {
    return (int) (((long) coordinate - low[k]) / step);
  }

  /**
   * Draws the vectors that have a size, with a frame round the smallest. In a plane more than 100
   * wide, a cell shows the least size of a square of vectors.
   */
  public static void write(String title, Map<DegreeVector, BigInteger> sizes, Appendable out)
      throws IOException {
    new DegreePlane(sizes).draw(title, out);
  }

  private void draw(String title, Appendable out) throws IOException {
    double bottom = TOP + cells[1] * cell;
    double width =
        Math.max(LEFT + Math.max(cells[0] * cell, 380), 16 + SvgCanvas.width(title, 14)) + 16;
    SvgCanvas svg = new SvgCanvas(out, width, bottom + (step > 1 ? 124 : 104), title);
    svg.text(16, 22, title, 14, "start", INK, 0);
    svg.rectangle(LEFT, TOP, cells[0] * cell, cells[1] * cell, "#eef1f4", "");
    double font = Math.min(13, (cell - 6) / SvgCanvas.width(largest.toString(), 1));
    for (Map.Entry<DegreeVector, BigInteger> entry : least.entrySet()) {
      double x = LEFT + entry.getKey().get(0) * cell;
      double y = bottom - (entry.getKey().get(1) + 1) * cell;
      double shade = shade(entry.getValue());
      svg.rectangle(x, y, cell, cell, colour(shade), "");
      if (font >= 7) {
        String size = entry.getValue().toString();
        svg.text(
            x + cell / 2, y + cell / 2, size, font, "middle", shade < 0.45 ? INK : "#ffffff", 0);
      }
    }
    axes(svg, bottom);
    svg.raw("<g stroke-width=\"2.5\">");
    for (Map.Entry<DegreeVector, BigInteger> entry : least.entrySet()) {
      if (entry.getValue().equals(smallest)) {
        DegreeVector at = entry.getKey();
        svg.rectangle(
            LEFT + at.get(0) * cell,
            bottom - (at.get(1) + 1) * cell,
            cell,
            cell,
            "none",
            "#cf222e");
      }
    }
    svg.raw("</g>");
    legend(svg, bottom + 58);
    svg.end();
  }

  private void axes(SvgCanvas svg, double bottom) throws IOException {
    int every = cell >= 24 ? 1 : cell >= 12 ? 5 : 10;
    StringBuilder grid = new StringBuilder();
    for (int k = 0; k < 2; k++) {
      for (int i = 0; i < cells[k]; i++) {
        long value = low[k] + (long) i * step;
        if ((step == 1 ? value : i) % every != 0) {
          continue;
        }
        double offset = (i + 0.5) * cell;
        if (k == 0) {
          svg.text(LEFT + offset, bottom + 13, Long.toString(value), 12, "middle", FAINT, 0);
        } else {
          svg.text(LEFT - 7, bottom - offset, Long.toString(value), 12, "end", FAINT, 0);
        }
      }
      for (int i = 1; i < cells[k] && cell >= 12; i++) {
        grid.append('M').append(SvgCanvas.number(LEFT + (k == 0 ? i * cell : 0))).append(' ');
        grid.append(SvgCanvas.number(TOP + (k == 0 ? 0 : i * cell))).append(k == 0 ? 'v' : 'h');
        grid.append(SvgCanvas.number(cells[1 - k] * cell));
      }
    }
    svg.raw("<path stroke=\"#ffffff\" d=\"" + grid + "\"/>");
    svg.text(LEFT + cells[0] * cell / 2, bottom + 34, "m₁", 14, "middle", INK, 0);
    svg.text(18, (TOP + bottom) / 2, "m₂", 14, "middle", INK, 0);
  }

  private void legend(SvgCanvas svg, double y) throws IOException {
    if (least.isEmpty()) {
      svg.text(LEFT, y + 6, "There is no such degree vector.", 12, "start", INK, 0);
      return;
    }
    for (int i = 0; i < 40; i++) {
      svg.rectangle(LEFT + 5 * i, y, 5, 12, colour(i / 39.0), "");
    }
    svg.text(LEFT - 7, y + 6, "size", 12, "end", INK, 0);
    svg.text(LEFT, y + 24, smallest.toString(), 12, "start", INK, 0);
    svg.text(LEFT + 200, y + 24, largest.toString(), 12, "end", INK, 0);
    svg.raw("<g stroke-width=\"2\">");
    svg.rectangle(LEFT + 222, y, 12, 12, colour(0), "#cf222e");
    svg.raw("</g>");
    svg.text(LEFT + 240, y + 6, "smallest", 12, "start", INK, 0);
    svg.rectangle(LEFT + 312, y, 12, 12, "#eef1f4", "#d1d9e0");
    svg.text(LEFT + 330, y + 6, "none", 12, "start", INK, 0);
    if (step > 1) {
      String note = "A cell shows the least size of " + step + " x " + step + " vectors.";
      svg.text(LEFT, y + 48, note, 12, "start", FAINT, 0);
    }
  }

  /** From 0 for the smallest size to 1 for the largest, on a logarithmic scale. */
  private double shade(BigInteger size) {
    double range = log(largest) - log(smallest);
    return range == 0 ? 0 : (log(size) - log(smallest)) / range;
  }

  private static double log(BigInteger size) {
    int shift = Math.max(0, size.bitLength() - 60);
    return StrictMath.log(Math.max(1, size.shiftRight(shift).doubleValue()))
        + shift * StrictMath.log(2);
  }

  private static String colour(double shade) {
    double position = shade * (SCALE.length - 1);
    int stop = Math.min((int) position, SCALE.length - 2);
    int rgb = 1 << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = SCALE[stop] >> shift & 255;
      int to = SCALE[stop + 1] >> shift & 255;
      rgb |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return "#" + Integer.toHexString(rgb).substring(1);
  }
}
