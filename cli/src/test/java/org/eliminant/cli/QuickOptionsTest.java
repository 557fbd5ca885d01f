package org.eliminant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick reading of options agrees with picocli's. */
class QuickOptionsTest {
  private static final String INPUT = "x^2 - 9*a, x - 4";

  /** It changes nothing, as this is the default, but only picocli reads it. */
  private static final String SLOW = " --max-nesting 1000";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resultant --vars x",
        "resultant --vars=x -",
        "resultant - --vars x --quiet",
        "resultant --verbose --vars x --threads 1",
        "resultant --vars x --mod 7 --format json",
        "resultant --vars=x --mod=7 --format=LaTeX --backend=java --threads=2",
        "resultant -e x^2=3,x=5 --backend auto",
        "resultant --vars x --output=-",
        "resultant --vars x --mod=-7",
        "resultant --vars=",
        "resultant --threads=0",
        "resultant --format svg",
        "resultant --backend none",
        "resultant missing=file",
        "resultant @file -e x",
        "discriminant -e x^3+p*x+q --vars x --format m2",
        "solve",
        "solve --format json --vars x/a"
      })
  void agreesOnWhatItTakes(String line) {
    assertThat(isQuick(line)).isTrue();
    assertThat(isQuick(line + SLOW)).isFalse();
    assertThat(run(line)).isEqualTo(run(line + SLOW));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resultant --vars",
        "resultant --vars --quiet",
        "resultant --vars x --vars a",
        "resultant -e x -e x+1",
        "resultant -e -x+1,x",
        "resultant one two",
        "resultant -- file",
        "resultant --quiet=false",
        "resultant --backend java,flint",
        "resultant --help",
        "resultant --var x",
        "formulas --format json"
      })
  void leavesTheRestToPicocli(String line) {
    assertThat(isQuick(line)).isFalse();
  }

  @Test
  void readsAndWritesTheSameFiles(@TempDir Path folder) throws IOException {
    String in = Files.writeString(folder.resolve("in"), INPUT).toString();
    Path out = folder.resolve("out");
    for (String option : new String[] {"--output", "-o"}) {
      assertThat(Outcome.of("", "resultant", in, "--vars", "x", option, out.toString()).out())
          .isEmpty();
      assertThat(out).hasContent("-9*a + 16");
      Files.delete(out);
    }
  }

  private static boolean isQuick(String line) {
    String[] args = line.split(" ", -1);
    return Commands.create(args[0]).readQuickly(args);
  }

  private static Outcome run(String line) {
    return Outcome.of(INPUT, line.split(" ", -1));
  }
}
