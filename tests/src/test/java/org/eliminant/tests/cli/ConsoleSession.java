package org.eliminant.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the console blocks of one page, in this process.
 *
 * <p>It knows {@code ./eliminant}, {@code cat}, {@code echo}, {@code printf}, {@code head} and
 * {@code tail}, quotes, pipes, {@code < file}, {@code > file}, {@code <<END}, {@code 2>&1} and
 * continued lines. Files are written to a scratch directory. In the expected text a line {@code
 * ...} skips lines. A command must succeed, unless its standard error is shown: with {@code 2>&1},
 * or as an expected text that starts with {@code eliminant:}.
 */
final class ConsoleSession {
  private static final Pattern WORD =
      Pattern.compile("2>&1|2>|<<|[<>|]|#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s<>|'\"])++");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Set<String> WRITING = Set.of("--output", "-o", "--checkpoint");

  private final Path scratch;

  ConsoleSession(Path scratch) {
    this.scratch = scratch;
  }

  void run(List<String> block) throws IOException {
    Deque<String> lines = new ArrayDeque<>(block);
    while (!lines.isEmpty()) {
      String command = lines.pop();
      assertThat(command).as("a command of a console block").startsWith("$ ");
      while (command.endsWith("\\") || QUOTED.matcher(command).replaceAll("").matches("[^#]*'.*")) {
        command = (command + "\n").replace("\\\n", " ") + lines.pop();
      }
      List<String> words = new ArrayList<>();
      WORD.matcher(command.substring(2)).results().forEach(word -> words.add(word.group()));
      words.removeIf(word -> word.startsWith("#"));
      StringBuilder input = new StringBuilder();
      int here = words.indexOf("<<");
      if (here >= 0) {
        for (String line; !(line = lines.pop()).equals(unquote(words.get(here + 1))); ) {
          input.append(line).append('\n');
        }
        words.subList(here, here + 2).clear();
      }
      List<String> expected = new ArrayList<>();
      while (!lines.isEmpty() && !lines.peek().startsWith("$ ")) {
        expected.add(lines.pop());
      }
      check(command, pipeline(words, input.toString()), expected, words.contains("2>&1"));
    }
  }

  private static void check(String command, Run run, List<String> expected, boolean merged) {
    String shown = String.join("\n", expected).stripTrailing();
    boolean refusal = shown.startsWith("eliminant: ");
    if (!merged) {
      assertThat(run.code() != 0).as("%s\nfails: %s", command, run.err()).isEqualTo(refusal);
    }
    String actual = (refusal && !merged ? run.err() : run.out()).stripTrailing();
    if (!matches(shown.lines().toList(), actual.lines().toList())) {
      assertThat(actual).as(command).isEqualTo(shown);
    }
  }

  private static boolean matches(List<String> expected, List<String> actual) {
    if (expected.isEmpty()) {
      return actual.isEmpty();
    }
    List<String> rest = expected.subList(1, expected.size());
    if (expected.get(0).strip().equals("...")) {
      return IntStream.rangeClosed(0, actual.size())
          .anyMatch(skip -> matches(rest, actual.subList(skip, actual.size())));
    }
    return !actual.isEmpty()
        && expected.get(0).stripTrailing().equals(actual.get(0).stripTrailing())
        && matches(rest, actual.subList(1, actual.size()));
  }

  private Run pipeline(List<String> words, String input) throws IOException {
    int pipe = words.indexOf("|");
    Run first = redirected(pipe < 0 ? words : words.subList(0, pipe), input);
    if (pipe < 0 || first.code() != 0 && !words.contains("2>&1")) {
      return first;
    }
    return pipeline(words.subList(pipe + 1, words.size()), first.out());
  }

  private Run redirected(List<String> words, String piped) throws IOException {
    byte[] input = piped.getBytes(StandardCharsets.UTF_8);
    List<String> args = new ArrayList<>();
    Path target = null;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "<" -> input = Files.readAllBytes(Path.of(locate(unquote(rest.next()))));
        case ">" -> target = scratchFile(rest.next());
        case "2>" -> rest.next();
        case "2>&1" -> {}
        default -> {
          args.add(args.isEmpty() ? word : locate(unquote(word)));
          if (WRITING.contains(word)) {
            args.add(scratchFile(rest.next()).toString());
          }
        }
      }
    }
    Run run = program(args.remove(0), args, input);
    String out = (words.contains("2>&1") ? run.err() : "") + run.out();
    if (target != null) {
      Files.writeString(target, out);
    }
    return new Run(run.code(), target == null ? out : "", run.err());
  }

  private static Run program(String name, List<String> args, byte[] input) throws IOException {
    if (name.equals("./eliminant") || name.equals("eliminant")) {
      return Run.of(input, args.toArray(String[]::new));
    }
    String text = new String(input, StandardCharsets.UTF_8);
    String out =
        switch (name) {
          case "cat" -> args.isEmpty() ? text : Files.readString(Path.of(args.get(0)));
          case "echo" -> String.join(" ", args) + "\n";
          case "printf" -> args.get(0).replace("\\n", "\n");
          case "head", "tail" -> {
            List<String> lines = text.lines().toList();
            int count =
                Math.min(lines.size(), Math.abs(Integer.parseInt(args.get(args.size() - 1))));
            int from = name.equals("head") ? 0 : lines.size() - count;
            yield String.join("\n", lines.subList(from, from + count)) + "\n";
          }
          default -> throw new AssertionError("cannot run " + name + "; show it in a sh block");
        };
    return new Run(0, out, "");
  }

  private Path scratchFile(String word) throws IOException {
    Path file = scratch.resolve(unquote(word).replaceFirst("^/", ""));
    Files.createDirectories(file.getParent());
    return file;
  }

  /** The file that the word names, as an absolute path; any other word as it is. */
  private String locate(String word) {
    return Stream.of(scratch, Run.ROOT)
        .map(directory -> new File(directory.toFile(), word))
        .filter(File::isFile)
        .map(File::getPath)
        .findFirst()
        .orElse(word);
  }

  private static String unquote(String word) {
    return QUOTED
        .matcher(word)
        .replaceAll(m -> Matcher.quoteReplacement(m.group(1) != null ? m.group(1) : m.group(2)));
  }
}
