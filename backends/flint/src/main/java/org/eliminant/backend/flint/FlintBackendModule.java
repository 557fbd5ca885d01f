package org.eliminant.backend.flint;

import java.util.ServiceLoader;
import org.eliminant.matrices.BackendModule;

/** Registers the backend {@code flint}. */
public final class FlintBackendModule extends BackendModule {
  /** For {@link ServiceLoader}. */
  public FlintBackendModule() {
    super("flint", FlintBackend.class, 50);
  }
}
