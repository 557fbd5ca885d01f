package org.eliminant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eliminant.api.Limit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandIsListedAndHasAnExampleAndTheCommonOptions(String name) {
    assertThat(output("--help")).contains("\n  " + name + " ");
    assertThat(output(name, "--help"))
        .containsPattern("(?s)Example:.*eliminant " + name)
        .contains("--backend", "--threads", "--quiet", "--verbose", "--output", "--format")
        .contains(Stream.of(Limit.values()).map(Limit::option).toList())
        .isEqualTo(output("help", name));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theManualNamesEveryOption(String name) throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    Commands.parser(name).getCommandSpec().options().stream()
        .filter(option -> !option.hidden())
        .forEach(
            option ->
                assertThat(manual.contains(option.longestName()))
                    .as("docs/commands.md names %s", option.longestName())
                    .isTrue());
  }

  private static String output(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Main.run(args, InputStream.nullInputStream(), out, OutputStream.nullOutputStream()))
        .isZero();
    return out.toString(StandardCharsets.UTF_8);
  }
}
