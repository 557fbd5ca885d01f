package org.eliminant.internal.resultant;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Limit;
import org.eliminant.api.LimitExceededException;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.Rational;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.Forms;
import org.eliminant.complexes.WeymanTerms;
import org.eliminant.complexes.internal.CostModel;
import org.eliminant.complexes.internal.IntegerForms;
import org.eliminant.internal.Primes;
import org.eliminant.internal.interpolation.BlackBox;
import org.eliminant.internal.interpolation.DenseInterpolation;
import org.eliminant.internal.interpolation.LowerSet;
import org.eliminant.internal.minors.MinorExpansion;

/** Chooses the method for a resultant. */
public final class Resultants {
  /** Bits that one prime for a matrix contributes, for planning. */
  private static final double PRIME_BITS = 23;

  private final IntegerForms forms;
  private final List<BigInteger> bezout;
  private final Engine engine;

  private Resultants(IntegerForms forms, List<BigInteger> bezout, Engine engine) {
    this.forms = forms;
    this.bezout = bezout;
    this.engine = engine;
  }

  /** The resultant of the system's polynomials, without their denominators. */
  public static Polynomial of(PolynomialSystem system, Engine engine) {
    IntegerForms forms = IntegerForms.of(Forms.of(system));
    DegreeVector m = engine.degreeVector();
    if (m != null) {
      OrientedComplex.plan(forms.type(), 1, engine);
    }
    List<BigInteger> bezout = forms.type().bezoutNumbers(engine.limits());
    if (Collections.max(bezout).signum() == 0) {
      // The resultant has degree 0 in every coefficient. Only 0 = 0 is, by custom, an exception.
      return Collections.frequency(system.polynomials(), Polynomial.ZERO) == bezout.size()
          ? Polynomial.ZERO
          : Polynomial.ONE;
    }
    double scaleBits = 0;
    for (int i = 0; i < bezout.size(); i++) {
      if (forms.forms().get(i).isEmpty() && bezout.get(i).signum() > 0) {
        return Polynomial.ZERO;
      }
      Rational scale = forms.scales().get(i);
      scaleBits +=
          bezout.get(i).doubleValue()
              * Primes.log2(scale.numerator().multiply(scale.denominator()));
    }
    Polynomial value = new Resultants(forms, bezout, engine).compute();
    BigInteger modulus = forms.modulus();
    if (modulus != null) {
      return value.mod(modulus);
    }
    requireLength(scaleBits, value.termCount(), engine);
    Rational scale = Rational.ONE;
    for (int i = 0; i < bezout.size(); i++) {
      scale = scale.multiply(forms.scales().get(i).pow(bezout.get(i).intValueExact()));
    }
    return value.multiply(scale);
  }

  private static void requireLength(double bits, double terms, Engine engine) {
    engine.limits().require(Limit.MEMORY, bits * terms, "the memory for the digits of the answer");
    if (bits > Integer.MAX_VALUE / 2) {
      throw new LimitExceededException(
          Limit.MEMORY, "a number in the answer may be above the fixed limit of 2^30 bits");
    }
  }

  private Polynomial compute() {
    Gradings gradings = new Gradings(forms, bezout);
    List<String> names = gradings.free();
    IntegerForms restricted = gradings.restrict(forms);
    Bounds bounds = new Bounds(restricted, bezout, names);
    LowerSet set = LowerSet.of(names.size(), bounds);
    BigInteger modulus = forms.modulus();
    boolean direct =
        DenseInterpolation.worksModulo(modulus, set) || (modulus != null && names.isEmpty());
    double images = set.size() * (direct ? 1 : Math.ceil((bounds.bits() + 1) / PRIME_BITS));
    boolean sparse = TermEstimate.isSparse(forms, bezout, set);
    if (forms.type().dimension() == 1 && engine.degreeVector() == null) {
      TermEstimate.require(forms, bezout, gradings, set, engine.limits());
      return gradings.restore(univariate(restricted, names, set, sparse, bounds.bits()));
    }
    // Lifting spares most of the primes of a number.
    WeymanTerms terms =
        OrientedComplex.plan(
            forms.type(),
            names.isEmpty() ? Math.min(images, CostModel.LIFTING) : Math.min(images, 1e9),
            engine);
    TermEstimate.require(forms, bezout, gradings, set, engine.limits());
    requireLength(direct ? 0 : bounds.bits(), 1, engine);
    if (names.isEmpty() && (engine.runner() == null || modulus != null)) {
      return gradings.restore(
          Polynomial.of(OrientedComplex.build(restricted, terms, engine).numeric(modulus, engine)));
    }
    // The other methods, and fields too small to interpolate in, work over Z.
    OrientedComplex formula =
        OrientedComplex.build(direct && !sparse ? restricted : restricted.lift(), terms, engine);
    double bits = bounds.bits();
    if (formula.maps().size() == 1) {
      MatrixBounds ofMatrix = new MatrixBounds(formula.maps().get(0));
      bits = direct && !sparse ? bits : Math.min(bits, ofMatrix.bits());
      set =
          LowerSet.of(
              names.size(), weights -> Math.min(bounds.upper(weights), ofMatrix.upper(weights)));
    }
    engine.detail("backend " + engine.backend().name());
    BlackBox box = new ComplexBox(formula.maps(), formula.orientation());
    return gradings.restore(
        new Symbolic(names, box, () -> Optional.of(formula), set, sparse, bits, modulus)
            .compute(engine));
  }

  private Polynomial univariate(
      IntegerForms restricted, List<String> names, LowerSet set, boolean sparse, double bits) {
    SystemType type = restricted.type();
    int m = type.degrees().get(0).get(0);
    int n = type.degrees().get(1).get(0);
    int degree = Math.max(m, n);
    engine.limits().require(Limit.EXPONENT, degree, "the degree");
    // Euclid's algorithm stands for a determinant of this size.
    engine.limits().require(Limit.MATRIX_SIZE, Math.min(m, n), "the smaller of the two degrees");
    requireLength(bits, 1, engine);
    engine.detail("type " + type + "; values come from Euclid's algorithm");
    Supplier<Optional<OrientedComplex>> formula =
        () ->
            degree > MinorExpansion.LARGEST
                ? Optional.empty()
                : Optional.of(
                    OrientedComplex.build(
                        restricted.lift(), OrientedComplex.plan(type, 1e9, engine), engine));
    return new Symbolic(
            names,
            EuclidBox.of(restricted, names),
            formula,
            set,
            sparse,
            bits,
            restricted.modulus())
        .compute(engine);
  }
}
