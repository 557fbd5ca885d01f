package org.eliminant.tests.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.eliminant.api.MatrixBackend;
import org.eliminant.contract.MatrixBackendContract;
import org.eliminant.matrices.Backends;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class BackendContractsTest {
  /** By name, whether or not it is available. */
  static MatrixBackend named(String name) {
    return Backends.discover().all().get(Backends.discover().names().indexOf(name));
  }

  @Test
  void javaIsPreferredAndJScienceComesLast() {
    assertThat(Backends.discover().names()).containsExactly("java", "flint", "jscience");
    assertThat(Backends.discover().select(Backends.AUTO).name()).isEqualTo("java");
  }

  @Nested
  class Java extends MatrixBackendContract {
    @Override
    protected MatrixBackend backend() {
      return named("java");
    }
  }

  @Nested
  class Flint extends MatrixBackendContract {
    @Override
    protected MatrixBackend backend() {
      return named("flint");
    }
  }

  @Nested
  class JScience extends MatrixBackendContract {
    @Override
    protected MatrixBackend backend() {
      return named("jscience");
    }
  }
}
