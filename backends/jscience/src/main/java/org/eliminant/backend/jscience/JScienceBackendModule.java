package org.eliminant.backend.jscience;

import java.util.ServiceLoader;
import org.eliminant.matrices.BackendModule;

/** Registers the backend {@code jscience}. */
public final class JScienceBackendModule extends BackendModule {
  /** For {@link ServiceLoader}. */
  public JScienceBackendModule() {
    super("jscience", JScienceBackend.class, 0);
  }
}
