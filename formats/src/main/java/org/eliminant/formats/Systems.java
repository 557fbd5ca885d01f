package org.eliminant.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;

/** One-line ways to read polynomials. {@link SystemReader} has the options. */
public final class Systems {
  private Systems() {}

  /**
   * A system from its parts, as in {@code parse("x/y", "x*y - 1", "x + y - a", "x - 2*y")}.
   *
   * @param variables the variables to eliminate, with {@code /} between groups
   */
  public static PolynomialSystem parse(String variables, String... polynomials) {
    return SystemReader.create().withVariables(variables).read(String.join("\n", polynomials));
  }

  /** The system in the text of an input file. */
  public static PolynomialSystem read(String text) {
    return SystemReader.create().read(text);
  }

  /** The system in a file. */
  public static PolynomialSystem read(Path file) throws IOException {
    return SystemReader.create().read(Files.readAllBytes(file));
  }

  /** One polynomial. */
  public static Polynomial polynomial(String text) {
    return SystemReader.create().polynomial(text);
  }

  /** Degree vectors such as {@code 1,1/1,2}, with {@code /} between vectors. */
  public static List<DegreeVector> degrees(String text) {
    List<DegreeVector> vectors = new ArrayList<>();
    for (String vector : text.split("/", -1)) {
      String[] parts = vector.split(",", -1);
      int[] entries = new int[parts.length];
      for (int k = 0; k < parts.length; k++) {
        try {
          entries[k] = Integer.parseInt(parts[k].strip());
        } catch (NumberFormatException e) {
          throw new InvalidInputException("'" + text + "' is not a list of degree vectors", e);
        }
      }
      vectors.add(DegreeVector.of(entries));
    }
    return List.copyOf(vectors);
  }
}
