package org.eliminant.backend.java;

import java.util.ServiceLoader;
import org.eliminant.matrices.BackendModule;

/** Registers the backend {@code java}, which {@code auto} prefers. */
public final class JavaBackendModule extends BackendModule {
  /** For {@link ServiceLoader}. */
  public JavaBackendModule() {
    super("java", JavaBackend.class, 100);
  }
}
