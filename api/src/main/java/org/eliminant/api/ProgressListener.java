package org.eliminant.api;

/** Hears what a computation is doing. Calls may come from any thread, also at the same time. */
public interface ProgressListener {
  /** Ignores everything. */
  ProgressListener NONE = new ProgressListener() {};

  /** Reports that {@code done} of the {@code total} steps of a stage are finished. */
  default void progress(String stage, long done, long total) {}

  /** Tells something that a reader of the answer should know. */
  default void note(String message) {}

  /** Tells how the answer is computed: the formula, its size, the times. */
  default void detail(String message) {}
}
