package org.eliminant.formats.internal.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eliminant.api.DegreeVector;
import org.jspecify.annotations.Nullable;

/** What the options and the file say about the polynomials. */
final class Declarations {
  /** The file's own groups, until an option replaces them; empty if there are none. */
  List<List<String>> groups = new ArrayList<>();

  /** Names that are declared as anything, and so are beyond suspicion. */
  final Set<String> names = new HashSet<>();

  final Set<String> parameters = new HashSet<>();

  /** The ways in which the file's own system writes the imaginary unit. */
  Set<String> imaginary = Set.of();

  @Nullable BigInteger modulus;
  int modulusAt;
  @Nullable List<DegreeVector> degrees;
  int degreesAt;

  /** Whether 3x2y is 3·x²·y. */
  boolean shortMonomials;

  /** Whether the file defines a ring, so that any other name before = is being assigned. */
  boolean ring;

  /** Whether the file is a script of SymPy or Sage, where f = … names a polynomial. */
  boolean python;

  /** Whether the file is a script of Singular, where 2x^2 is 4x². */
  boolean singularScript;

  /** Whether a header line was found, which no other solver's file has. */
  boolean headed;

  void addGroup(List<String> group) {
    groups.add(group);
    names.addAll(group);
  }

  void addParameters(List<String> list) {
    parameters.addAll(list);
    names.addAll(list);
  }

  /** Takes a characteristic, where 0 means Q. */
  void characteristic(Source source, int at, String digits) {
    BigInteger value = Numerals.integer(digits);
    if (modulus != null && !modulus.equals(value)) {
      throw source.error(at, "the characteristic differs from the earlier " + modulus);
    }
    modulus = value.signum() == 0 ? null : value;
    modulusAt = at;
  }
}
