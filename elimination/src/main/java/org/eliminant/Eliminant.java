package org.eliminant;

import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.RationalFunction;
import org.eliminant.internal.images.ImageRunner;
import org.eliminant.internal.resultant.Engine;
import org.eliminant.internal.resultant.Resultants;
import org.eliminant.matrices.Backends;

/**
 * Resultants, discriminants and their relatives. Immutable and thread-safe.
 *
 * <pre>{@code
 * Eliminant eliminant = Eliminant.create();
 * Polynomial r = eliminant.resultant(Systems.parse("x/y", "x*y - 1", "x + y - a", "x - 2*y"));
 * }</pre>
 *
 * <p>Input that cannot be taken throws {@link InvalidInputException}, and a job past a limit {@link
 * LimitExceededException}. Interrupting the thread ends a computation; see {@link Execution}.
 */
public final class Eliminant {
  private final Engine engine;

  private Eliminant(Engine engine) {
    this.engine = engine;
  }

  /** An instance with the fastest available backend, all cores and the default limits. */
  public static Eliminant create() {
    return new Eliminant(new Engine(null, Execution.defaults(), null, null));
  }

  /** A copy that uses the backend of this name from {@link Backends#discover}, or "auto". */
  public Eliminant withBackend(String name) {
    MatrixBackend backend = name.equals(Backends.AUTO) ? null : Backends.discover().select(name);
    return new Eliminant(
        new Engine(backend, engine.execution(), engine.degreeVector(), engine.runner()));
  }

  /** A copy that uses this backend. */
  public Eliminant withBackend(MatrixBackend backend) {
    return new Eliminant(
        new Engine(backend, engine.execution(), engine.degreeVector(), engine.runner()));
  }

  /** A copy with other threads, limits or listener. */
  public Eliminant withExecution(Execution execution) {
    return new Eliminant(
        new Engine(engine.chosenBackend(), execution, engine.degreeVector(), engine.runner()));
  }

  /** A copy that uses the Weyman complex at m rather than the cheapest. The answer is the same. */
  public Eliminant withDegreeVector(DegreeVector m) {
    return new Eliminant(
        new Engine(engine.chosenBackend(), engine.execution(), m, engine.runner()));
  }

  /** A copy that hands its modular images to this runner. */
  Eliminant withRunner(ImageRunner runner) {
    return new Eliminant(
        new Engine(engine.chosenBackend(), engine.execution(), engine.degreeVector(), runner));
  }

  /** The backend in use. */
  public MatrixBackend backend() {
    return engine.backend();
  }

  /** The threads, limits and listener in use. */
  public Execution execution() {
    return engine.execution();
  }

  /**
   * The resultant, as a polynomial in the parameters. Its sign is that of docs/conventions.md.
   *
   * @throws InvalidInputException also if the answer has a denominator; see {@link
   *     #rationalResultant}
   */
  public Polynomial resultant(PolynomialSystem system) {
    return polynomial(rationalResultant(system), "rationalResultant");
  }

  /** The resultant of a system that may have parameters in denominators, in lowest terms. */
  public RationalFunction rationalResultant(PolynomialSystem system) {
    return RationalFunction.of(Resultants.of(system, engine));
  }

  private static Polynomial polynomial(RationalFunction value, String alternative) {
    if (!value.isPolynomial()) {
      throw new InvalidInputException(
          "the answer has parameters in its denominator; call " + alternative);
    }
    return value.numerator();
  }
}
