package org.eliminant.benchmarks.runs;

import java.util.ArrayList;
import java.util.List;
import org.eliminant.api.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    showDefaultValues = true,
    description =
        "Measures Eliminant and prints Markdown. Exits with 1 if answers disagree or a run fails.",
    footer = {
      "%nExamples:",
      "  benchmarks/run --only dense-4x4,curves-40 --peers rival",
      "  benchmarks/run threads startup growth reading planner",
      "  benchmarks/run jmh -h     (the kernels; the arguments go to JMH)"
    })
final class Settings {
  enum Mode {
    WORKLOADS,
    THREADS,
    STARTUP,
    GROWTH,
    READING,
    PLANNER,
    GENERATE
  }

  enum Peers {
    ALL,
    RIVAL,
    NONE
  }

  @Parameters(
      paramLabel = "MODE",
      description =
          "workloads, threads, startup, growth, reading, planner, or generate to write the inputs.")
  List<Mode> modes = new ArrayList<>(List.of(Mode.WORKLOADS));

  @Option(names = "--only", split = ",", paramLabel = "NAME", description = "The workloads to run.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--peers",
      description = "all that can do a workload, the rival that its target names, or none.")
  Peers peers = Peers.ALL;

  @Option(names = "--repetitions", paramLabel = "N", description = "Runs of Eliminant.")
  int repetitions = 5;

  @Option(names = "--peer-repetitions", paramLabel = "N", description = "Runs of a peer.")
  int peerRepetitions = 3;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run.")
  int timeout = 120;

  @Option(
      names = "--yardstick",
      paramLabel = "SECONDS",
      description = "Take this in place of a measured one.")
  double yardstick = Double.NaN;

  @Option(names = "--seed", description = "For the coefficients.")
  long seed = 1;

  @Option(
      names = "--add",
      split = " ",
      paramLabel = "OPTIONS",
      description = "More options for ./eliminant.")
  List<String> extra = new ArrayList<>();

  @Option(names = "--small", description = "Small cases, to test the runner.")
  boolean small;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** The workloads that the options pick. */
  List<Workload> workloads() {
    List<Workload> all = small ? Workload.small(seed) : Workload.standard(seed);
    List<String> names = all.stream().map(Workload::name).toList();
    if (!names.containsAll(only)) {
      throw new InvalidInputException("--only takes names from " + names);
    }
    return all.stream().filter(w -> only.isEmpty() || only.contains(w.name())).toList();
  }

  Workload standard(String name) {
    return Workload.standard(seed).stream()
        .filter(w -> w.name().equals(name))
        .findAny()
        .orElseThrow();
  }
}
