package org.eliminant.matrices;

import com.google.inject.AbstractModule;
import com.google.inject.Scopes;
import com.google.inject.multibindings.MapBinder;
import org.eliminant.api.MatrixBackend;

/**
 * The Guice module that registers one backend.
 *
 * <p>Give a subclass a public constructor without arguments and name it in {@code
 * META-INF/services/org.eliminant.matrices.BackendModule}. {@link Backends#discover} then finds it.
 */
public abstract class BackendModule extends AbstractModule {
  private final String name;
  private final int priority;
  private final Class<? extends MatrixBackend> type;

  /** Registers a backend that is chosen by name only, or when nothing else is available. */
  protected BackendModule(String name, Class<? extends MatrixBackend> type) {
    this(name, type, 0);
  }

  /** Registers a backend; {@code auto} takes the available one of highest priority. */
  protected BackendModule(String name, Class<? extends MatrixBackend> type, int priority) {
    this.name = name;
    this.type = type;
    this.priority = priority;
  }

  /** Adds the backend to the map of all. An override that binds more must call this too. */
  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, MatrixBackend.class)
        .addBinding(name)
        .to(type)
        .in(Scopes.SINGLETON);
  }

  final String name() {
    return name;
  }

  final int priority() {
    return priority;
  }
}
