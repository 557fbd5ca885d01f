package org.eliminant.cli;

import java.util.Optional;
import org.eliminant.Eliminant;
import org.eliminant.api.DegreeVector;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * {@code --degree-vector}: {@code @Mixin final DegreeVectorOption m = new DegreeVectorOption()}.
 */
final class DegreeVectorOption {
  @Option(
      names = {"-m", "--degree-vector"},
      paramLabel = "M",
      description = "The complex to use, such as 3,-1. Default: the cheapest.")
  private @Nullable String text;

  Eliminant applyTo(Eliminant eliminant) {
    return text == null ? eliminant : eliminant.withDegreeVector(get().orElseThrow());
  }

  Optional<DegreeVector> get() {
    return text == null ? Optional.empty() : Optional.of(Values.vector("--degree-vector", text));
  }
}
