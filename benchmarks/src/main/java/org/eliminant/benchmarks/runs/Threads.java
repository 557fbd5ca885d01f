package org.eliminant.benchmarks.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eliminant.Eliminant;
import org.eliminant.api.Execution;
import org.eliminant.api.Polynomial;

/** One thread against two. The runs take turns, so that a drift in speed meets both alike. */
final class Threads {
  private static final double TARGET = 1.7;
  private static final String TARGET_WORKLOAD = "dense-5x4";
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  /** How long the compiler gets before the runs in this process are timed. */
  private static final long WARM_UP_NANOS = 10_000_000_000L;

  private final Settings settings;
  private final Processes processes;
  private final Report report;

  private interface Run {
    Timing on(int threads) throws IOException, InterruptedException;
  }

  Threads(Settings settings, Processes processes, Report report) {
    this.settings = settings;
    this.processes = processes;
    this.report = report;
  }

  void run() throws IOException, InterruptedException {
    List<Workload> workloads =
        settings.small || !settings.only.isEmpty()
            ? settings.workloads()
            : List.of(settings.standard(TARGET_WORKLOAD));
    report.table("Threads", "Workload", "Timed", "One", "Two", "Ratio", "Target", "Met", "Answers");
    for (Workload workload : workloads) {
      compare(
          workload,
          "whole process",
          workload.name().equals(TARGET_WORKLOAD) ? TARGET : Double.NaN,
          threads -> processes.once(List.of(), workload, "--threads", "" + threads));
      if (Files.isExecutable(TASKSET)) {
        compare(
            workload,
            "whole process, held to as many cores",
            Double.NaN,
            threads -> processes.once(held(threads), workload, "--threads", "" + threads));
      }
      if (workload.command().equals("resultant")) {
        long end = System.nanoTime() + (settings.small ? 0 : WARM_UP_NANOS);
        for (int round = 0; System.nanoTime() - end < 0; round++) {
          inProcess(workload, 1 + round % 2);
        }
        compare(workload, "warm JVM", Double.NaN, threads -> inProcess(workload, threads));
      }
    }
  }

  /** Otherwise the compiler has a core to itself in the run with one thread. */
  private static List<String> held(int cores) {
    return List.of(TASKSET.toString(), "-c", "0-" + (cores - 1));
  }

  private static Timing inProcess(Workload workload, int threads) {
    Eliminant eliminant =
        Eliminant.create().withExecution(Execution.defaults().withThreads(threads));
    long start = System.nanoTime();
    Polynomial value = eliminant.resultant(workload.system());
    return new Timing((System.nanoTime() - start) / 1e9, Double.NaN, value.toString(), "");
  }

  private void compare(Workload workload, String timed, double target, Run run)
      throws IOException, InterruptedException {
    double[][] seconds = new double[2][settings.repetitions];
    Set<String> answers = new HashSet<>();
    boolean finished = true;
    for (int round = 0; round < settings.repetitions; round++) {
      for (int threads = 1; threads <= 2; threads++) {
        Timing timing = run.on(threads);
        seconds[threads - 1][round] = timing.seconds();
        answers.add(timing.output());
        finished &= timing.finished();
      }
    }
    double one = Report.median(seconds[0]);
    double two = Report.median(seconds[1]);
    report.check(finished && answers.size() == 1);
    report.row(
        workload.name(),
        timed,
        Report.number(one, " s"),
        Report.number(two, " s"),
        Report.number(one / two, "×"),
        Double.isNaN(target) ? "–" : "≥ " + target + "×",
        Report.met(target, one / two),
        !finished ? "**a run failed**" : answers.size() == 1 ? "agree" : "**differ**");
  }
}
