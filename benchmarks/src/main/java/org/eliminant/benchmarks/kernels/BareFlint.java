package org.eliminant.benchmarks.kernels;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.function.Supplier;

/**
 * FLINT's determinants of a matrix that is already in its memory, which is its own time. The few
 * matrices live until the forked JVM ends.
 */
final class BareFlint {
  /** The name of this engine beside those of the backends. */
  static final String NAME = "bare-flint";

  private static final int STRUCT_BYTES = 256;

  private final NativeLibrary library =
      NativeLibrary.getInstance(
          System.getProperty(
              "eliminant.flint", System.getenv().getOrDefault("ELIMINANT_FLINT", "flint")));

  /** A call of nmod_mat_det. */
  Supplier<Object> modularDeterminant(int size, long prime, long[] entries) {
    Pointer matrix = new Memory(STRUCT_BYTES);
    library
        .getFunction("nmod_mat_init")
        .invokeVoid(new Object[] {matrix, (long) size, (long) size, prime});
    fill(matrix, "nmod_mat_entry_ptr", entries);
    return () -> library.getFunction("nmod_mat_det").invokeLong(new Object[] {matrix});
  }

  /** A call of fmpz_mat_det, for entries below 2^62. */
  Supplier<Object> integerDeterminant(int size, long[] entries) {
    Pointer matrix = new Memory(STRUCT_BYTES);
    library
        .getFunction("fmpz_mat_init")
        .invokeVoid(new Object[] {matrix, (long) size, (long) size});
    fill(matrix, "fmpz_mat_entry", entries);
    Pointer result = new Memory(Long.BYTES);
    result.setLong(0, 0);
    return () -> {
      library.getFunction("fmpz_mat_det").invokeVoid(new Object[] {result, matrix});
      return result;
    };
  }

  private void fill(Pointer matrix, String entry, long[] entries) {
    library
        .getFunction(entry)
        .invokePointer(new Object[] {matrix, 0L, 0L})
        .write(0, entries, 0, entries.length);
  }
}
