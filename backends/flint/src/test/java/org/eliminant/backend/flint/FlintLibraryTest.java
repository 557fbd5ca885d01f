package org.eliminant.backend.flint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FlintLibraryTest {
  @Test
  void missingLibraryIsNamedWithTheWayToInstallIt() {
    assertThat(FlintLibrary.load("no-such-directory/libflint.so").problem().orElseThrow())
        .contains("no-such-directory/libflint.so", "apt install libflint-dev", "ELIMINANT_FLINT")
        .doesNotContain("\n");
  }
}
