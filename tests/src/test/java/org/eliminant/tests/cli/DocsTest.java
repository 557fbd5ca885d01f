package org.eliminant.tests.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README and docs/ show. {@code -Ddocs=input} picks the pages named so. */
class DocsTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> pages() {
    File[] docs =
        Objects.requireNonNullElse(Run.ROOT.resolve("docs").toFile().listFiles(), new File[0]);
    return Stream.concat(
            Stream.of(Run.ROOT.resolve("README.md").toFile()), Stream.of(docs).sorted())
        .filter(page -> page.isFile() && page.getName().endsWith(".md"))
        .filter(page -> page.getName().contains(System.getProperty("docs", "")))
        .map(
            page ->
                DynamicTest.dynamicTest(
                    page.getName(), () -> run(page.getName(), Files.readAllLines(page.toPath()))));
  }

  @Test
  void aTruePagePasses() throws IOException {
    run(
        """
        ```console
        $ ./eliminant backends --format 'json' > list.json  # kept for the next command
        $ echo "a  b" | cat
        a  b
        $ ./eliminant backends \\
            --quiet
        ...
        $ ./eliminant backends --threads 0
        eliminant: the number of threads must be positive, but is 0
        ```
        ```java
        class Twice { static Polynomial of(Polynomial f) { return f.add(f); } }
        Polynomial x = Systems.polynomial("x");
        ```
        ```java
        System.out.println(Twice.of(x)); // prints 2*x
        ```
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "console\n$ ./eliminant backends\nnothing like it\n...",
        "console\n$ ./eliminant backends --no-such-option",
        "console\n$ make",
        "java\nPolynomial f = 3;",
        "java\nclass A extends Missing {}",
        "java\nSystems.polynomial(\"x +\");",
        "java\nSystem.out.println(1 + 1); // prints 3"
      })
  void aFalsePageFails(String block) {
    assertThatThrownBy(() -> run("```" + block + "\n```")).isInstanceOf(AssertionError.class);
  }

  private void run(String page) throws IOException {
    run("page", page.lines().toList());
  }

  private void run(String name, List<String> page) throws IOException {
    List<Block> blocks = Block.in(page);
    ConsoleSession console = new ConsoleSession(Files.createTempDirectory(scratch, "page"));
    boolean hasJava = blocks.stream().anyMatch(block -> block.language().equals("java"));
    List<String> faults = new ArrayList<>();
    try (JavaSession java = hasJava ? new JavaSession() : null) {
      for (Block block : blocks) {
        try {
          if (block.language().equals("console")) {
            console.run(block.lines());
          } else if (block.language().equals("java")) {
            java.run(block.lines());
          }
        } catch (AssertionError | IOException | RuntimeException e) {
          faults.add(name + ":" + block.line() + ": " + e);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("\n\n", faults));
    }
  }
}
