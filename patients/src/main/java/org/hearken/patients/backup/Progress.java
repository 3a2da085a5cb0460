package org.hearken.patients.backup;

/** Told often how far the work has come, from 0 to 1. Throwing abandons the work cleanly. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  void reached(double fraction);

  /** For a step that makes up this stretch of the whole. */
  default Progress part(double from, double to) {
    return fraction -> reached(from + (to - from) * Math.min(1, fraction));
  }
}
