package org.eliminant.solve.internal;

import java.util.Optional;

/** A way to the quotient algebra of a system modulo a prime. Thread-safe. */
interface Route {
  /** The algebra, or empty for a prime that is seen to be unlucky. */
  Optional<Quotient> quotient(ModularMatrices matrices);

  /** A bound on the sum of the sizes of the minors on which the algebras so far have depended. */
  double minorSizes();
}
