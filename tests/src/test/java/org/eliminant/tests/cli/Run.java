package org.eliminant.tests.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eliminant.cli.Main;

/** The outcome of a command. */
record Run(int code, String out, String err) {
  /** The root of the checkout; Maven runs the tests in their module. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Runs a command in this process. */
  static Run of(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(args, new ByteArrayInputStream(input), out, err);
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Run of(String... args) {
    return of(new byte[0], args);
  }
}
