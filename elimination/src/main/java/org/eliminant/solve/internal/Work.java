package org.eliminant.solve.internal;

import org.eliminant.api.Execution;
import org.eliminant.api.Limit;

/** Counts the steps of a computation whose length is not known beforehand. Not thread-safe. */
final class Work {
  private final Execution execution;
  private final String what;
  private final double limit;
  private double steps;

  Work(Execution execution, String what) {
    this.execution = execution;
    this.limit = (double) execution.limits().get(Limit.SEARCH);
    this.what = "the number of steps so far " + what;
  }

  /** Refuses to go on past the search limit. */
  void add(double more) {
    Execution.checkInterrupted();
    steps += more;
    if (steps > limit) {
      execution.limits().require(Limit.SEARCH, Math.ceil(steps), what);
    }
  }
}
