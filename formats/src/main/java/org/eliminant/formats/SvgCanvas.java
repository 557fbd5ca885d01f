package org.eliminant.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The few SVG elements that pictures of matrices and of degree vectors need. */
final class SvgCanvas {
  static final String INK = "#1f2328";
  static final String FAINT = "#59636e";

  private static final Pattern SCRIPT = Pattern.compile("(\\^|(?<=\\bK)_)(-?\\d+)");

  private final Appendable out;

  /** Opens a document on a white ground, so that it reads the same on a dark page. */
  SvgCanvas(Appendable out, double width, double height, String title) throws IOException {
    this.out = out;
    String w = number(Math.ceil(width));
    String h = number(Math.ceil(height));
    raw(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\""
                .formatted(w, h, w, h)
            + " font-family=\"DejaVu Sans, Verdana, sans-serif\" role=\"img\">");
    raw("<title>" + escape(title) + "</title>");
    rectangle(0, 0, Math.ceil(width), Math.ceil(height), "#ffffff", "");
  }

  /** A generous estimate of the width of a text. */
  static double width(String text, double size) {
    return 0.6 * size * typeset(text).length();
  }

  void raw(String element) throws IOException {
    out.append(element).append('\n');
  }

  /** A rectangle, with an outline if the stroke is not empty. */
  void rectangle(double x, double y, double width, double height, String fill, String stroke)
      throws IOException {
    raw(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"%s/>"
            .formatted(
                number(x),
                number(y),
                number(width),
                number(height),
                fill,
                stroke.isEmpty() ? "" : " stroke=\"" + stroke + "\""));
  }

  /** A text whose middle lies at height y, turned about (x, y) by an angle in degrees. */
  void text(double x, double y, String text, double size, String anchor, String fill, int angle)
      throws IOException {
    String turn =
        angle == 0
            ? ""
            : " transform=\"rotate(" + angle + " " + number(x) + " " + number(y) + ")\"";
    raw(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\" fill=\"%s\"%s>%s</text>"
            .formatted(
                number(x),
                number(y + 0.35 * size),
                number(size),
                anchor,
                fill,
                turn,
                escape(typeset(text))));
  }

  void end() throws IOException {
    raw("</svg>");
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** Plain-text mathematics with raised exponents, lowered indices of K, and proper signs. */
  private static String typeset(String text) {
    return SCRIPT
        .matcher(text)
        .replaceAll(SvgCanvas::script)
        .replace(" -> ", " → ")
        .replaceAll("(?<=\\d) x (?=\\d)", " × ")
        .replace('*', '·');
  }

  private static String script(MatchResult match) {
    String digits = match.group(1).equals("^") ? "⁻⁰¹²³⁴⁵⁶⁷⁸⁹" : "₋₀₁₂₃₄₅₆₇₈₉";
    StringBuilder text = new StringBuilder();
    match.group(2).chars().forEach(c -> text.append(digits.charAt(c == '-' ? 0 : c - '0' + 1)));
    return text.toString();
  }

  /** ASCII character data; what XML 1.0 forbids becomes a space. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c) || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF) {
        safe.append(' ');
      } else if (c > '~' || "<>&\"".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append((char) c);
      }
    }
    return safe.toString();
  }
}
