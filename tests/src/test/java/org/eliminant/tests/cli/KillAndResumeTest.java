package org.eliminant.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliminant.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillAndResumeTest {
  @TempDir Path directory;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(List<String> arguments) {
    out.reset();
    err.reset();
    return Main.run(arguments.toArray(String[]::new), InputStream.nullInputStream(), out, err);
  }

  @Test
  @Timeout(300)
  void theSameCommandGoesOnAfterAKill() throws Exception {
    String curves = "(x + 2*t + 3)^30 - 5*x - t, (3*x - t + 1)^30 + x*t - 2";
    List<String> plain = List.of("resultant", "--vars", "x", "-e", curves);
    List<String> kept = new ArrayList<>(plain);
    kept.addAll(List.of("--checkpoint", directory.toString()));
    // The interpreter is slow enough to be caught in mid-run on any machine.
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xint", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(kept);
    Process process =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try {
      while (process.isAlive()
          && directory.resolve("eliminant.checkpoint").toFile().length() < 10_000) {
        Thread.sleep(10);
      }
      assertThat(run(kept)).isEqualTo(2);
      assertThat(err.toString(StandardCharsets.UTF_8)).contains("in use");
    } finally {
      process.destroyForcibly().waitFor();
    }

    assertThat(run(kept)).isZero();
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("resuming")
        .doesNotContainPattern("holds (\\d+) of \\1 ");
    byte[] resumed = out.toByteArray();
    assertThat(run(plain)).isZero();
    assertThat(resumed).isEqualTo(out.toByteArray());

    kept.set(2, "t");
    assertThat(run(kept)).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("another job");
  }
}
