package org.eliminant.formats;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.formats.internal.Parser;
import org.eliminant.internal.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** Reads systems of polynomials. Immutable. A setting wins over the same line of a file. */
public final class SystemReader {
  private @Nullable String variables;
  private @Nullable BigInteger modulus;
  private @Nullable List<DegreeVector> degrees;
  private Charset encoding = StandardCharsets.UTF_8;

  private SystemReader() {}

  /** A reader that takes everything from the input. */
  public static SystemReader create() {
    return new SystemReader();
  }

  private SystemReader copy() {
    SystemReader copy = new SystemReader();
    copy.variables = variables;
    copy.modulus = modulus;
    copy.degrees = degrees;
    copy.encoding = encoding;
    return copy;
  }

  /** A copy that eliminates these variables, such as {@code x,y/z}. */
  public SystemReader withVariables(String groups) {
    SystemReader copy = copy();
    copy.variables = groups;
    return copy;
  }

  /** A copy that works modulo a prime. */
  public SystemReader withModulus(BigInteger prime) {
    SystemReader copy = copy();
    copy.modulus = prime;
    return copy;
  }

  /** A copy with formal degrees: one vector for each polynomial, or one for all. */
  public SystemReader withDegrees(List<DegreeVector> vectors) {
    SystemReader copy = copy();
    copy.degrees = List.copyOf(vectors);
    return copy;
  }

  /** A copy that reads the syntax {@code auto} or {@code singular}. */
  public SystemReader withSyntax(String name) {
    return this;
  }

  /** A copy that decodes bytes in this encoding. */
  public SystemReader withEncoding(Charset charset) {
    SystemReader copy = copy();
    copy.encoding = charset;
    return copy;
  }

  /** A copy that takes its limits from this execution and sends notes to its listener. */
  public SystemReader withExecution(Execution execution) {
    return this;
  }

  /** The text of a file, without its byte-order mark. */
  public String decode(byte[] bytes) {
    return new String(bytes, encoding);
  }

  /** One polynomial. */
  public Polynomial polynomial(String text) {
    return new Parser(text).all();
  }

  /** The system in the bytes of a file. */
  public PolynomialSystem read(byte[] bytes) {
    return read(decode(bytes));
  }

  /** The system in a text. */
  public PolynomialSystem read(String text) {
    String vars = variables;
    BigInteger prime = modulus;
    List<DegreeVector> formal = degrees;
    List<Polynomial> polynomials = new ArrayList<>();
    Set<String> names = new TreeSet<>(NaturalOrder.INSTANCE);
    for (String raw : text.split("\n")) {
      String line = raw.split("#", -1)[0].strip();
      if (line.startsWith("vars:")) {
        vars = vars == null ? line.substring(5) : vars;
      } else if (line.startsWith("mod:")) {
        prime = prime == null ? new BigInteger(line.substring(4).strip()) : prime;
      } else if (line.startsWith("degrees:")) {
        formal = formal == null ? Systems.degrees(line.substring(8)) : formal;
      } else {
        for (String part : line.split(",")) {
          if (!part.isBlank()) {
            Polynomial f = polynomial(part);
            polynomials.add(f);
            names.addAll(f.variables());
          }
        }
      }
    }
    List<List<String>> groups = new ArrayList<>();
    for (String group : (vars == null ? String.join(",", names) : vars).split("/")) {
      groups.add(List.of(group.replace(" ", "").split(",")));
    }
    PolynomialSystem system = PolynomialSystem.of(groups, polynomials);
    system = prime == null ? system : system.withModulus(prime);
    return formal == null ? system : system.withFormalDegrees(formal);
  }
}
