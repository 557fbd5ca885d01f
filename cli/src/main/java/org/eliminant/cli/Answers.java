package org.eliminant.cli;

import org.eliminant.api.RationalFunction;
import org.eliminant.formats.Latex;
import org.eliminant.formats.Macaulay2;

/** Writes a polynomial answer in the formats of {@code resultant} and {@code discriminant}. */
final class Answers {
  private Answers() {}

  static String of(RationalFunction value, Format format) {
    return switch (format) {
      case JSON -> "{\"value\": " + Json.quote(value.toString()) + "}";
      case LATEX -> Latex.of(value);
      case M2 -> Macaulay2.of(value);
      default -> value.toString();
    };
  }
}
