package org.eliminant.benchmarks.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eliminant.api.Execution;
import org.eliminant.api.IntegerMatrix;
import org.eliminant.api.MatrixBackend;
import org.eliminant.matrices.Backends;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The determinant of a dense random integer matrix. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-Xms512m"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class IntegerDeterminantBenchmark {
  @Param({"java", "flint", BareFlint.NAME})
  public String engine = "";

  @Param({"250", "700"})
  public int size;

  @Param({"8", "40"})
  public int entryBits;

  private Supplier<Object> call = Object::new;

  @Setup
  public void prepare() {
    long half = 1L << (entryBits - 1);
    long[] entries = new Random(size).longs((long) size * size, -half, half).toArray();
    if (engine.equals(BareFlint.NAME)) {
      call = new BareFlint().integerDeterminant(size, entries);
    } else {
      MatrixBackend backend = Backends.discover().select(engine);
      IntegerMatrix matrix = IntegerMatrix.of(size, size, entries);
      call = () -> backend.determinant(matrix, Execution.defaults().withThreads(1));
    }
  }

  @Benchmark
  public Object determinant() {
    return call.get();
  }
}
