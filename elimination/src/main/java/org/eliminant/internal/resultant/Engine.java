package org.eliminant.internal.resultant;

import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.Limits;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.ProgressListener;
import org.eliminant.internal.images.ImageRunner;
import org.eliminant.matrices.Backends;
import org.jspecify.annotations.Nullable;

/**
 * What a computation runs on.
 *
 * @param chosenBackend null for the preferred one, which is then loaded only if it is needed
 * @param degreeVector null for the cheapest
 * @param runner null for local threads
 */
public record Engine(
    @Nullable MatrixBackend chosenBackend,
    Execution execution,
    @Nullable DegreeVector degreeVector,
    @Nullable ImageRunner runner) {

  /** The backend to use. */
  public MatrixBackend backend() {
    return chosenBackend != null ? chosenBackend : Backends.discover().select(Backends.AUTO);
  }

  /** The limits of the execution. */
  public Limits limits() {
    return execution.limits();
  }

  /** Tells the listener how the answer is computed. */
  public void detail(String message) {
    execution.listener().detail(message);
  }

  /** Tells the listener something about the answer. */
  public void note(String message) {
    execution.listener().note(message);
  }

  /** The engine for a small side computation: local, silent, and free to choose its complex. */
  public Engine auxiliary() {
    return new Engine(chosenBackend, execution.withListener(ProgressListener.NONE), null, null);
  }
}
