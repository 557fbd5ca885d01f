package org.eliminant.compare;

import java.time.Duration;
import java.util.Optional;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.RationalFunction;

/** What one backend did with one formula. Immutable. */
public final class Measurement {
  /** How a measurement ended. Later releases may add constants. */
  public enum Outcome {
    /** Every run gave the answer that most measurements gave. */
    AGREES,
    /** A run gave another answer. */
    DIFFERS,
    /** A run passed the time-out. */
    TIMED_OUT,
    /** The job is past a limit, or past the heap. */
    TOO_LARGE,
    /** The backend threw an exception. */
    FAILED
  }

  private final Trial trial;
  private final Outcome outcome;
  private final String remark;

  Measurement(Trial trial, Outcome outcome, String remark) {
    this.trial = trial;
    this.outcome = outcome;
    this.remark = remark;
  }

  /** The name of the backend. */
  public String backend() {
    return trial.backend();
  }

  /** The formula that was forced, or empty for the default method. */
  public Optional<DegreeVector> degreeVector() {
    return trial.degreeVector();
  }

  /** How it ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** The resultant of the first run, if that finished. */
  public Optional<RationalFunction> value() {
    return trial.values().stream().findFirst();
  }

  /** The median time of the repetitions, if all finished. */
  public Optional<Duration> medianTime() {
    return trial.medianTime();
  }

  /** How far the heap grew in the first timed run, garbage included and native memory not. */
  public long peakHeapBytes() {
    return trial.peakHeapBytes();
  }

  /** The cause of a failure, or a reason to distrust the time; else empty. */
  public String remark() {
    return remark;
  }
}
