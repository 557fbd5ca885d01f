package org.eliminant.internal.resultant;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.complexes.Forms;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.complexes.internal.IntegerForms;

/** Chooses the method for a resultant. */
public final class Resultants {
  private Resultants() {}

  /** The resultant of the system's polynomials, without their denominators. */
  public static Polynomial of(PolynomialSystem system, Engine engine) {
    IntegerForms forms = IntegerForms.of(Forms.of(system));
    List<BigInteger> bezout = forms.type().bezoutNumbers(engine.limits());
    Polynomial value = of(forms, bezout, engine);
    BigInteger modulus = forms.modulus();
    if (modulus != null) {
      return value.mod(modulus);
    }
    Rational scale = Rational.ONE;
    for (int i = 0; i < bezout.size(); i++) {
      scale = scale.multiply(forms.scales().get(i).pow(bezout.get(i).intValueExact()));
    }
    return value.multiply(scale);
  }

  private static Polynomial of(IntegerForms forms, List<BigInteger> bezout, Engine engine) {
    WeymanTerms terms = Formula.plan(forms.type(), forms.modulus() == null ? 100 : 1, engine);
    if (Collections.max(bezout).signum() == 0) {
      return Polynomial.ONE;
    }
    if (!forms.parameters().isEmpty()) {
      throw new InvalidInputException("a resultant takes numbers as coefficients");
    }
    return Polynomial.of(Formula.build(forms, terms, engine).numeric(forms.modulus(), engine));
  }
}
