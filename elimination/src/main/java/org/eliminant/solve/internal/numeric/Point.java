package org.eliminant.solve.internal.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eliminant.api.Rational;

/** Enclosures of the coordinates at one root, with what is known of them exactly. */
final class Point {
  /** A part this many bits from a rounding boundary is given one more digit instead. */
  private static final int TIE_BITS = 64;

  private final Root root;
  private final IntegerPolynomial denominator;
  private final List<Unknown> unknowns;
  private final Disc[] discs;
  private final boolean[] realPartIsZero;
  private final boolean[] imaginaryPartIsZero;

  Point(Root root, IntegerPolynomial denominator, List<Unknown> unknowns) {
    this.root = root;
    this.denominator = denominator;
    this.unknowns = unknowns;
    this.discs = new Disc[unknowns.size()];
    Arrays.fill(discs, new Disc(Dyadic.ZERO, Disc.UNKNOWN));
    this.realPartIsZero = new boolean[discs.length];
    this.imaginaryPartIsZero = new boolean[discs.length];
  }

  boolean isReal() {
    return root.isReal();
  }

  Disc disc(int unknown) {
    return discs[unknown];
  }

  void setZeroParts(int unknown, boolean real, boolean imaginary) {
    realPartIsZero[unknown] = real;
    imaginaryPartIsZero[unknown] = imaginary;
  }

  /** Encloses the coordinates at the precision that the root has. */
  void evaluate() {
    int precision = root.precision();
    Disc below = denominator.on(root.disc(), precision);
    for (int j = 0; j < discs.length; j++) {
      Unknown unknown = unknowns.get(j);
      Disc above = unknown.numerator().on(root.disc(), precision);
      Disc value = above.divide(below.multiply(unknown.divisor()), precision);
      discs[j] = value.radius() < discs[j].radius() ? value : discs[j];
    }
    if (Arrays.stream(discs).anyMatch(disc -> disc.radius() == Disc.UNKNOWN)) {
      refine();
    }
  }

  void refine() {
    root.refine();
    evaluate();
  }

  /** A coordinate to this many significant digits. Its zero parts must have been set. */
  Digits digits(int j, int count) {
    Optional<Rational> exact = exact(j);
    if (exact.isPresent()) {
      BigDecimal top = new BigDecimal(exact.get().numerator());
      BigDecimal bottom = new BigDecimal(exact.get().denominator());
      MathContext context = new MathContext(count, RoundingMode.HALF_EVEN);
      return new Digits(top.divide(bottom, context), BigDecimal.ZERO, exact);
    }
    return new Digits(
        realPartIsZero[j] ? BigDecimal.ZERO : round(() -> discs[j].realPart(), count),
        imaginaryPartIsZero[j] ? BigDecimal.ZERO : round(() -> discs[j].imaginaryPart(), count),
        exact);
  }

  /**
   * A rational value times the leading coefficient of the values' polynomial is an integer. A root
   * of that polynomial next to the disc is the one inside it, because the discs are separated.
   */
  private Optional<Rational> exact(int j) {
    if (!imaginaryPartIsZero[j] || realPartIsZero[j]) {
      return imaginaryPartIsZero[j] ? Optional.of(Rational.ZERO) : Optional.empty();
    }
    IntegerPolynomial values = unknowns.get(j).values();
    while (discs[j].radius() + values.leading().bitLength() > -10) {
      refine();
    }
    Disc scaled = discs[j].realPart().multiply(values.leading());
    Dyadic shifted = scaled.centre().add(Dyadic.near(0.5, 0, 0));
    BigInteger nearest = shifted.re().shiftLeft(shifted.exponent());
    if (!scaled.isNear(new Disc(Dyadic.of(nearest), Disc.EXACT), 1)) {
      return Optional.empty();
    }
    return Optional.of(Rational.of(nearest, values.leading())).filter(values::vanishesAt);
  }

  /** The rounding of a non-zero real number: the one that both ends of its enclosure share. */
  private BigDecimal round(Supplier<Disc> part, int count) {
    double needed = count * Disc.log2(10);
    for (; ; refine()) {
      Disc disc = part.get();
      double known = disc.centre().log2() - disc.radius();
      if (known < needed) {
        continue;
      }
      Dyadic radius = Dyadic.near(1, 0, (int) Math.ceil(disc.radius()) + 1);
      BigDecimal low = disc.centre().subtract(radius).toDecimal();
      BigDecimal high = disc.centre().add(radius).toDecimal();
      // On a boundary, such as 0.125 at two digits, no precision decides; one more digit does.
      for (int shown = count; shown <= count + (known > needed + TIE_BITS ? 1 : 0); shown++) {
        MathContext context = new MathContext(shown, RoundingMode.HALF_EVEN);
        BigDecimal rounded = low.round(context);
        if (rounded.compareTo(high.round(context)) == 0) {
          return rounded.setScale(rounded.scale() + shown - rounded.precision());
        }
      }
    }
  }
}
