package org.hearken.analysis.interference;

import java.util.Arrays;

/** The latest of a signal's longest unbroken stretches, up to a fixed length. */
final class Excerpt {
  private double[] filling;
  private double[] kept;
  private int filled;
  private int keptLength;

  Excerpt(int mostSamples) {
    filling = new double[mostSamples];
    kept = new double[mostSamples];
  }

  void add(double uv) {
    filling[filled++] = uv;
    if (filled == filling.length) {
      gap();
    }
  }

  void gap() {
    if (filled >= keptLength) {
      double[] spare = kept;
      kept = filling;
      keptLength = filled;
      filling = spare;
    }
    filled = 0;
  }

  void reset() {
    filled = 0;
    keptLength = 0;
  }

  double[] samples() {
    return filled > keptLength ? Arrays.copyOf(filling, filled) : Arrays.copyOf(kept, keptLength);
  }
}
