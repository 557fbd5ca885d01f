package org.eliminant.tests.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.eliminant.api.MatrixBackend;
import org.eliminant.cli.Main;
import org.eliminant.contract.MatrixBackendContract;
import org.eliminant.matrices.BackendModule;
import org.eliminant.matrices.Backends;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the jar that docs/extending.md describes, finds its backend, and runs the contract. */
class ExtensionGuideTest extends MatrixBackendContract {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir static Path scratch;
  private static URLClassLoader loader;
  private static MatrixBackend backend;

  @BeforeAll
  static void buildJar() throws IOException {
    String guide = Files.readString(Path.of("..", "docs", "extending.md"));
    Path classes = Files.createDirectory(scratch.resolve("classes"));
    Path source = scratch.resolve("PlainBackend.java");
    Files.writeString(source, block(guide, "java\npackage example;").substring("java".length()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    CLASS_PATH,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(jar()))) {
      for (File file : classes.resolve("example").toFile().listFiles()) {
        jar.putNextEntry(new JarEntry("example/" + file.getName()));
        Files.copy(file.toPath(), jar);
      }
      jar.putNextEntry(new JarEntry("META-INF/services/" + BackendModule.class.getName()));
      jar.write(block(guide, "\nexample.").getBytes(StandardCharsets.UTF_8));
    }
    loader =
        new URLClassLoader(
            new URL[] {jar().toUri().toURL()}, ExtensionGuideTest.class.getClassLoader());
    BackendModule[] modules =
        ServiceLoader.load(BackendModule.class, loader).stream()
            .map(ServiceLoader.Provider::get)
            .toArray(BackendModule[]::new);
    backend = Backends.of(modules).select("plain");
  }

  @AfterAll
  static void releaseJar() throws IOException {
    loader.close();
  }

  private static Path jar() {
    return scratch.resolve("plain.jar");
  }

  /** The fenced block that starts with this text. */
  private static String block(String page, String start) {
    int from = page.indexOf("```" + start);
    assertThat(from).as(start).isNotNegative();
    return page.substring(from + 3, page.indexOf("```", from + 3));
  }

  @Override
  protected MatrixBackend backend() {
    return backend;
  }

  @Test
  void theCommandLineFindsTheJarOnItsClassPath() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                CLASS_PATH + File.pathSeparator + jar(),
                Main.class.getName(),
                "resultant",
                "--backend",
                "plain",
                "-e",
                "x^2 + 2*x + 3, 4*x^2 + 5*x + 7")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo("22");
    assertThat(process.waitFor()).isZero();
  }
}
