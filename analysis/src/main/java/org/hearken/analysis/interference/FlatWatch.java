package org.hearken.analysis.interference;

import java.util.Optional;

/** Counts the time in which a channel is quieter than any head. */
final class FlatWatch {
  private static final double WINDOW_SECONDS = 0.5;

  /** Resting EEG is over 2 µV, and an amplifier with shorted inputs about 0.1 µV. */
  private static final double FLAT_SD_UV = 0.3;

  /** Longer than the padding of a file's last record. */
  private static final int LEAST_WINDOWS = 3;

  private final int window;
  private final double rateHz;
  private double origin;
  private double sum;
  private double squares;
  private int filled;
  private long windows;
  private long inARow;
  private long flat;

  FlatWatch(double rateHz) {
    this.rateHz = rateHz;
    window = (int) Math.max(4, Math.round(WINDOW_SECONDS * rateHz));
  }

  void add(double uv) {
    origin = filled == 0 ? uv : origin;
    sum += uv - origin;
    squares += (uv - origin) * (uv - origin);
    if (++filled == window) {
      double variance = (squares - sum * sum / window) / window;
      inARow = variance < FLAT_SD_UV * FLAT_SD_UV ? inARow + 1 : 0;
      flat += inARow == LEAST_WINDOWS ? LEAST_WINDOWS : inARow > LEAST_WINDOWS ? 1 : 0;
      windows++;
      filled = 0;
      sum = 0;
      squares = 0;
    }
  }

  Optional<Finding> finding() {
    long count = inARow == windows ? windows : flat;
    return count == 0
        ? Optional.empty()
        : Optional.of(new Finding.Flat((double) count / windows, count * window / rateHz));
  }
}
