package org.eliminant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the completion script for bash and zsh, when the archive is built. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    CommandLine root = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    for (String name : Commands.NAMES) {
      root.addSubcommand(name, Commands.parser(name));
    }
    Files.writeString(Path.of(args[0]), AutoComplete.bash("eliminant", root));
  }
}
