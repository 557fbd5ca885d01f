package org.eliminant.compare;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.LimitExceededException;
import org.eliminant.api.RationalFunction;
import org.eliminant.compare.Measurement.Outcome;
import org.jspecify.annotations.Nullable;

/** The runs of one backend with one formula, each on a thread that can be given up. */
final class Trial {
  private static final long GRACE_MILLIS = 500;

  private final String backend;
  private final @Nullable DegreeVector m;
  private final Set<RationalFunction> values = new LinkedHashSet<>();
  private final List<Duration> times = new ArrayList<>();
  private long peakHeapBytes;
  private Outcome outcome = Outcome.AGREES;
  private String remark = "";
  private @Nullable Thread worker;

  Trial(String backend, @Nullable DegreeVector m) {
    this.backend = backend;
    this.m = m;
  }

  /** Runs the job once, unless an earlier run has failed. Only timed runs enter the figures. */
  void run(Callable<RationalFunction> job, Duration timeout, boolean timed) {
    if (outcome != Outcome.AGREES) {
      return;
    }
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    // A collection is slow in a large heap, so only one run is weighed.
    boolean weighed = timed && times.isEmpty();
    if (weighed) {
      System.gc();
    }
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    long before = peak(heap);
    FutureTask<Timed> task = new FutureTask<>(() -> Timed.call(job));
    Thread thread = new Thread(task, "eliminant-compare");
    thread.setDaemon(true);
    worker = thread;
    thread.start();
    try {
      Timed result = await(task, thread, timeout);
      values.add(result.value());
      if (timed) {
        times.add(result.time());
      }
      if (weighed) {
        peakHeapBytes = Math.max(0, peak(heap) - before);
      }
    } catch (TimeoutException e) {
      outcome = Outcome.TIMED_OUT;
      remark = thread.isAlive() ? "still running after the interrupt" : "";
    } catch (ExecutionException e) {
      fail(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      Execution.checkInterrupted();
    }
  }

  private static Timed await(FutureTask<Timed> task, Thread thread, Duration timeout)
      throws InterruptedException, ExecutionException, TimeoutException {
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      // Java cannot stop a thread, so one that ignores this is left behind as a daemon.
      thread.interrupt();
      thread.join(GRACE_MILLIS);
      throw e;
    }
  }

  private void fail(Throwable cause) {
    if (cause instanceof InvalidInputException refusal) {
      throw refusal;
    }
    boolean large = cause instanceof LimitExceededException || cause instanceof OutOfMemoryError;
    outcome = large ? Outcome.TOO_LARGE : Outcome.FAILED;
    remark = large ? String.valueOf(cause.getMessage()) : cause.toString();
  }

  private static long peak(List<MemoryPoolMXBean> heap) {
    return heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
  }

  /** The verdict, given the answer that most trials gave. */
  Measurement judge(@Nullable RationalFunction consensus, boolean disturbed) {
    boolean differs = values.stream().anyMatch(value -> !value.equals(consensus));
    boolean warn = disturbed && remark.isEmpty() && outcome == Outcome.AGREES;
    return new Measurement(
        this,
        differs ? Outcome.DIFFERS : outcome,
        warn ? "timed beside a run that ignored its time-out" : remark);
  }

  boolean isStillRunning() {
    return outcome == Outcome.TIMED_OUT && worker != null && worker.isAlive();
  }

  String backend() {
    return backend;
  }

  Optional<DegreeVector> degreeVector() {
    return Optional.ofNullable(m);
  }

  /** The distinct answers. */
  Set<RationalFunction> values() {
    return values;
  }

  Optional<Duration> medianTime() {
    if (outcome != Outcome.AGREES) {
      return Optional.empty();
    }
    List<Duration> sorted = times.stream().sorted().toList();
    int count = sorted.size();
    return Optional.of(sorted.get((count - 1) / 2).plus(sorted.get(count / 2)).dividedBy(2));
  }

  long peakHeapBytes() {
    return peakHeapBytes;
  }

  private record Timed(RationalFunction value, Duration time) {
    static Timed call(Callable<RationalFunction> job) throws Exception {
      long start = System.nanoTime();
      RationalFunction value = job.call();
      return new Timed(value, Duration.ofNanos(System.nanoTime() - start));
    }
  }
}
