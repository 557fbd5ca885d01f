package org.eliminant.formulas;

import java.math.BigInteger;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Execution;

/** The degree vectors between two corners, both included. */
public record Box(DegreeVector low, DegreeVector high) {
  /** The number of vectors, which is 0 if the corners are out of order. */
  public BigInteger volume() {
    BigInteger volume = BigInteger.ONE;
    for (int k = 0; k < low.size(); k++) {
      volume = volume.multiply(BigInteger.valueOf(Math.max(0, high.get(k) + 1L - low.get(k))));
    }
    return volume;
  }

  /** Visits each vector, in ascending order. */
  public void forEach(Consumer<DegreeVector> action) {
    int[] m = low.toArray();
    for (int k = volume().signum() - 1; k >= 0; ) {
      Execution.checkInterrupted();
      action.accept(DegreeVector.of(m));
      for (k = m.length - 1; k >= 0 && m[k] == high.get(k); k--) {
        m[k] = low.get(k);
      }
      if (k >= 0) {
        m[k]++;
      }
    }
  }

  /** The box as {@code [-1,1] x [1,3]}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" x ");
    for (int k = 0; k < low.size(); k++) {
      text.add("[" + low.get(k) + "," + high.get(k) + "]");
    }
    return text.toString();
  }
}
