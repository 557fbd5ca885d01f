package org.eliminant.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eliminant.api.Monomial;
import org.eliminant.api.Polynomial;
import org.eliminant.api.Rational;
import org.eliminant.api.RationalFunction;

/** Polynomials in LaTeX, for mathematics mode. No name can act as a command. */
public final class Latex {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϕϑϱς";
  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma"
                  + " Upsilon Phi Psi Omega epsilon phi vartheta varrho varsigma")
              .split(" "));

  private Latex() {}

  /** A number, such as {@code -\frac{3}{2}}. */
  public static String of(Rational number) {
    return number.isInteger()
        ? number.toString()
        : (number.signum() < 0 ? "-" : "")
            + fraction(number.numerator().abs().toString(), number.denominator().toString());
  }

  /** A polynomial, such as <code>3 x_{1}^{2} \alpha - 7</code>. */
  public static String of(Polynomial polynomial) {
    Map<String, String> names = new HashMap<>();
    for (String name : polynomial.variables()) {
      names.put(name, name(name));
    }
    StringBuilder text = new StringBuilder();
    for (int t = 0; t < polynomial.termCount(); t++) {
      Rational c = polynomial.coefficient(t);
      Monomial monomial = polynomial.monomial(t);
      text.append(c.signum() < 0 ? (t == 0 ? "-" : " - ") : (t == 0 ? "" : " + "));
      String gap = "";
      if (monomial.degree() == 0 || !c.abs().equals(Rational.ONE)) {
        text.append(of(c.abs()));
        gap = " ";
      }
      for (String name : monomial.variables()) {
        int exponent = monomial.exponent(name);
        text.append(gap).append(names.get(name)).append(exponent > 1 ? "^{" + exponent + "}" : "");
        gap = " ";
      }
    }
    return polynomial.isZero() ? "0" : text.toString();
  }

  /** A quotient as a fraction, or its numerator if the denominator is 1. */
  public static String of(RationalFunction quotient) {
    return quotient.isPolynomial()
        ? of(quotient.numerator())
        : fraction(of(quotient.numerator()), of(quotient.denominator()));
  }

  /** A name, with its index as a subscript: {@code x1}, {@code x_1} and {@code x[1]} alike. */
  public static String name(String name) {
    IndexedName parts = IndexedName.of(name);
    String stem = parts.stem();
    String head =
        COMMANDS.contains(stem)
            ? "\\" + stem
            : stem.length() == 1 ? escape(stem) : "\\mathit{" + escape(stem) + "}";
    return parts.indices().isEmpty()
        ? head
        : head + "_{" + escape(String.join(",", parts.indices())) + "}";
  }

  /** Any text, with each character that LaTeX would act on made harmless. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (GREEK.indexOf(c) >= 0) {
        out.append('\\').append(COMMANDS.get(GREEK.indexOf(c)));
        out.append(i + 1 < text.length() ? " " : "");
      } else if ("#$%&_{}".indexOf(c) >= 0) {
        out.append('\\').appendCodePoint(c);
      } else if (c == '\\' || c == '^' || c == '~') {
        out.append(c == '\\' ? "\\backslash " : c == '^' ? "\\wedge " : "\\sim ");
      } else if (c > '~' && !Character.isISOControl(c)) {
        out.append("\\mbox{").appendCodePoint(c).append('}');
      } else {
        out.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return out.toString();
  }

  private static String fraction(String numerator, String denominator) {
    return "\\frac{" + numerator + "}{" + denominator + "}";
  }
}
