package org.eliminant.solve.internal;

import java.util.Optional;

/** A way to the quotient algebra of a system modulo a prime. Thread-safe. */
interface Route {
  /** The algebra, or empty for a prime that is seen to be unlucky. */
  Optional<Quotient> quotient(ModularMatrices matrices);

  /** Bounds for the primes that can falsely confirm one of the algebras so far. */
  Heights heights();
}
