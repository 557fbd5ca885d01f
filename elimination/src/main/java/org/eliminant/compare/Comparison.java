package org.eliminant.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eliminant.Eliminant;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.MatrixBackend;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.api.ProgressListener;
import org.eliminant.api.RationalFunction;
import org.eliminant.complexes.Forms;
import org.eliminant.matrices.Backends;
import org.jspecify.annotations.Nullable;

/**
 * The same resultant on each of some backends with each of some formulas. Immutable.
 *
 * <p>Runs take turns in this JVM. One that passes the time-out is interrupted; if it ignores that,
 * it is left running on a daemon thread, and the later measurements say so.
 */
public final class Comparison {
  private final List<MatrixBackend> backends;
  private final List<DegreeVector> vectors;
  private final int smallest;
  private final Schedule schedule;
  private final Execution execution;

  private record Schedule(int warmUps, int repetitions, Duration timeout) {}

  private Comparison(
      List<MatrixBackend> backends,
      List<DegreeVector> vectors,
      int smallest,
      Schedule schedule,
      Execution execution) {
    this.backends = List.copyOf(backends);
    this.vectors = List.copyOf(vectors);
    this.smallest = smallest;
    this.schedule = schedule;
    this.execution = execution;
  }

  /** Every available backend, with the defaults of {@link #of}. */
  public static Comparison create() {
    return of(
        Backends.discover().all().stream().filter(b -> b.unavailableReason().isEmpty()).toList());
  }

  /** These backends with the default method: one warm-up, three repetitions, 60 s for each. */
  public static Comparison of(List<MatrixBackend> backends) {
    require(!backends.isEmpty(), "a comparison needs a backend");
    Schedule schedule = new Schedule(1, 3, Duration.ofSeconds(60));
    return new Comparison(backends, List.of(), 0, schedule, Execution.defaults());
  }

  /** A copy that runs the complexes at these vectors in place of the default method. */
  public Comparison withDegreeVectors(List<DegreeVector> chosen) {
    return new Comparison(backends, chosen, smallest, schedule, execution);
  }

  /** A copy that also runs this many of the smallest complexes, by the sum of their ranks. */
  public Comparison withSmallestComplexes(int count) {
    require(count >= 0, "the number of formulas must not be negative, but is " + count);
    return new Comparison(backends, vectors, count, schedule, execution);
  }

  /** A copy with this many untimed runs before the timed ones. */
  public Comparison withWarmUps(int count) {
    require(count >= 0, "the number of warm-up runs must not be negative, but is " + count);
    return with(new Schedule(count, schedule.repetitions(), schedule.timeout()));
  }

  /** A copy with this many timed runs. */
  public Comparison withRepetitions(int count) {
    require(count > 0, "the number of repetitions must be positive, but is " + count);
    return with(new Schedule(schedule.warmUps(), count, schedule.timeout()));
  }

  /** A copy that gives each run this long. */
  public Comparison withTimeout(Duration timeout) {
    require(timeout.compareTo(Duration.ZERO) > 0, "the time-out must be positive");
    return with(new Schedule(schedule.warmUps(), schedule.repetitions(), timeout));
  }

  /** A copy with other threads and limits. The listener hears one step for each measurement. */
  public Comparison withExecution(Execution other) {
    return new Comparison(backends, vectors, smallest, schedule, other);
  }

  /**
   * One measurement for each formula and backend, formula by formula.
   *
   * @throws InvalidInputException if the system has no resultant, or a vector does not fit it
   */
  public List<Measurement> run(PolynomialSystem system) {
    List<@Nullable DegreeVector> formulas = formulas(system);
    List<Trial> trials = new ArrayList<>();
    BitSet disturbed = new BitSet();
    for (DegreeVector m : formulas) {
      for (MatrixBackend backend : backends) {
        execution.listener().progress("compare", trials.size(), formulas.size() * backends.size());
        disturbed.set(trials.size(), trials.stream().anyMatch(Trial::isStillRunning));
        trials.add(measure(system, backend, m));
      }
    }
    Map<RationalFunction, Integer> votes = new LinkedHashMap<>();
    trials.forEach(trial -> trial.values().forEach(value -> votes.merge(value, 1, Integer::sum)));
    RationalFunction consensus =
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(null);
    return IntStream.range(0, trials.size())
        .mapToObj(i -> trials.get(i).judge(consensus, disturbed.get(i)))
        .toList();
  }

  /** The vectors to force; null stands for the default method. */
  private List<@Nullable DegreeVector> formulas(PolynomialSystem system) {
    Set<DegreeVector> forced = new LinkedHashSet<>(vectors);
    if (smallest > 0) {
      forced.addAll(SmallestComplexes.of(Forms.of(system).type(), smallest, execution.limits()));
    }
    List<@Nullable DegreeVector> all = new ArrayList<>(forced);
    if (vectors.isEmpty()) {
      all.add(0, null);
    }
    return all;
  }

  private Trial measure(PolynomialSystem system, MatrixBackend backend, @Nullable DegreeVector m) {
    Eliminant plain =
        Eliminant.create()
            .withBackend(backend)
            .withExecution(execution.withListener(ProgressListener.NONE));
    Eliminant eliminant = m == null ? plain : plain.withDegreeVector(m);
    Trial trial = new Trial(backend.name(), m);
    for (int run = -schedule.warmUps(); run < schedule.repetitions(); run++) {
      trial.run(() -> eliminant.rationalResultant(system), schedule.timeout(), run >= 0);
    }
    return trial;
  }

  private Comparison with(Schedule other) {
    return new Comparison(backends, vectors, smallest, other, execution);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InvalidInputException(message);
    }
  }
}
