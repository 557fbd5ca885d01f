package org.eliminant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
  /** The JVM says nothing of a hint for a method that was renamed. */
  @Test
  void compilerHintsNameMethodsThatExist() throws IOException, ClassNotFoundException {
    List<MatchResult> hints =
        Pattern.compile("(org\\.eliminant[\\w.$]+)::(\\w+)")
            .matcher(Files.readString(Path.of("src/dist/lib/jvm.options")))
            .results()
            .toList();
    assertThat(hints).isNotEmpty();
    for (MatchResult hint : hints) {
      assertThat(Class.forName(hint.group(1)).getDeclaredMethods())
          .extracting(Method::getName)
          .contains(hint.group(2));
    }
  }
}
