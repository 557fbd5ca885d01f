package org.eliminant.cli;

import org.eliminant.api.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the modular images are computed and kept. */
final class ClusterOptions {
  @Option(
      names = "--cluster",
      paramLabel = "MASTER",
      description = "Compute the modular images on Spark; local[2] works too.")
  private @Nullable String master;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Keep finished images here, so that the same command goes on after a kill.")
  private @Nullable String checkpoint;

  /** Refuses the options, which this build cannot honour. */
  void requireAbsent() {
    if (master != null || checkpoint != null) {
      throw new InvalidInputException("this build has neither --cluster nor --checkpoint");
    }
  }
}
