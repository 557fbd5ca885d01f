package org.eliminant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What a command did, with its times left out. */
record Outcome(int code, String out, String err) {
  static Outcome of(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8).replaceAll("\\d+ ms", "ms"));
  }
}
