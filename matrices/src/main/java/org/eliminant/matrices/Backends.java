package org.eliminant.matrices;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.MatrixBackend;

/** The matrix backends on the class path. Each is created when it is first asked for. */
public final class Backends {
  /** The name that stands for the fastest available backend. */
  public static final String AUTO = "auto";

  private final List<String> names;
  private final Map<String, Provider<MatrixBackend>> providers;

  private Backends(List<BackendModule> modules) {
    modules.sort(
        Comparator.comparingInt(BackendModule::priority)
            .reversed()
            .thenComparing(BackendModule::name));
    this.names = modules.stream().map(BackendModule::name).toList();
    this.providers =
        modules.isEmpty()
            ? Map.of()
            : Guice.createInjector(modules)
                .getInstance(new Key<Map<String, Provider<MatrixBackend>>>() {});
  }

  /** The backends that {@link ServiceLoader} finds. The search runs once. */
  public static Backends discover() {
    return Discovered.INSTANCE;
  }

  /** The backends of the given modules alone. */
  public static Backends of(BackendModule... modules) {
    return new Backends(new ArrayList<>(List.of(modules)));
  }

  /** The names of all backends, available or not, preferred ones first. */
  public List<String> names() {
    return names;
  }

  /** All backends, available or not, preferred ones first. */
  public List<MatrixBackend> all() {
    return names.stream().map(this::instance).toList();
  }

  /**
   * The backend with this name, or the preferred available one for {@link #AUTO}.
   *
   * @throws InvalidInputException if it is unknown or cannot run here
   */
  public MatrixBackend select(String name) {
    if (name.equals(AUTO)) {
      for (String candidate : names) {
        MatrixBackend backend = instance(candidate);
        if (backend.unavailableReason().isEmpty()) {
          return backend;
        }
      }
      throw new InvalidInputException("no matrix backend is available on the class path");
    }
    MatrixBackend backend = instance(name);
    Optional<String> reason = backend.unavailableReason();
    if (reason.isPresent()) {
      throw new InvalidInputException("the backend " + name + " is not available: " + reason.get());
    }
    return backend;
  }

  private MatrixBackend instance(String name) {
    Provider<MatrixBackend> provider = providers.get(name);
    if (provider == null) {
      throw new InvalidInputException(
          "unknown backend '" + name + "'; choose " + AUTO + ", " + String.join(", ", names));
    }
    return provider.get();
  }

  private static final class Discovered {
    static final Backends INSTANCE = load();

    private static Backends load() {
      List<BackendModule> modules = new ArrayList<>();
      for (BackendModule module : ServiceLoader.load(BackendModule.class)) {
        modules.add(module);
      }
      return new Backends(modules);
    }
  }
}
