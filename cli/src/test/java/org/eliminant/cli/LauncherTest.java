package org.eliminant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The POSIX launcher, with a script that records its arguments in place of Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @Test
  void onlyOneRunMakesTheClassData(@TempDir Path home) throws Exception {
    Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\" >>\"$JAVA_HOME/calls\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path lock = Files.createDirectories(Path.of(home + "/cache" + java + home)).resolve("lock");

    Files.writeString(lock, ProcessHandle.current().pid() + "\n");
    assertThat(launch(home)).contains("cli.Main").doesNotContain("cli.Training");
    assertThat(lock).exists();

    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.writeString(lock, ended.pid() + "\n");
    assertThat(launch(home)).contains("cli.Main", "cli.Training");
    assertThat(lock).doesNotExist();
  }

  private static String launch(Path home) throws IOException, InterruptedException {
    Files.deleteIfExists(home.resolve("calls"));
    ProcessBuilder builder = new ProcessBuilder("sh", "src/dist/bin/eliminant", "--version");
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().put("ELIMINANT_HOME", home.toString());
    builder.environment().put("ELIMINANT_CACHE", home + "/cache");
    assertThat(builder.start().waitFor()).isZero();
    return Files.readString(home.resolve("calls"));
  }
}
