package org.hearken.analysis.interference;

import java.util.Optional;

/** Finds clipping: at the rails where they are known, and otherwise wherever samples pile up. */
final class ClipWatch {
  /** One sample on a rail is no fault: many writers set the range to the data's own extremes. */
  private static final int HELD_SAMPLES = 3;

  /** A converter's top code is one step short of its nominal rail. */
  private static final double RAIL_TOLERANCE = 1e-4;

  /** No amplifier saturates this low; a dead channel may well be written with such a range. */
  private static final double LEAST_LIMIT_UV = 2;

  private final double lowRailUv;
  private final double highRailUv;
  private final Extreme highest = new Extreme();
  private final Extreme lowest = new Extreme();
  private long samples;
  private long railed;
  private double railUv;
  private double last = Double.NaN;
  private long held;

  ClipWatch(double lowRailUv, double highRailUv) {
    this.lowRailUv = lowRailUv;
    this.highRailUv = highRailUv;
  }

  void add(double uv) {
    samples++;
    if (uv != last) {
      // A run counts when it ends, since writers pad the last record with its last value.
      if (held > 0 && (last != 0 || held < HELD_SAMPLES)) {
        highest.add(last, held);
        lowest.add(-last, held);
      }
      last = uv;
      held = 0;
    }
    if (++held >= HELD_SAMPLES && onRail(uv)) {
      railed += held == HELD_SAMPLES ? HELD_SAMPLES : 1;
      railUv = uv;
    }
  }

  Optional<Finding> finding() {
    long piled = highest.piled() + lowest.piled();
    double pileUv = highest.piled() >= lowest.piled() ? highest.uv() : -lowest.uv();
    if (piled > railed && Math.abs(pileUv) >= LEAST_LIMIT_UV) {
      return Optional.of(new Finding.Clipping((double) piled / samples, pileUv));
    }
    return railed == 0
        ? Optional.empty()
        : Optional.of(new Finding.Clipping((double) railed / samples, railUv));
  }

  private boolean onRail(double uv) {
    double slack = RAIL_TOLERANCE * Math.abs(uv);
    // Samples beyond the stated range show that it is not the amplifier's.
    boolean believed =
        Math.max(highest.uv(), uv) <= highRailUv + slack
            && Math.min(-lowest.uv(), uv) >= lowRailUv - slack;
    return believed
        && Math.abs(uv) >= LEAST_LIMIT_UV
        && (uv <= lowRailUv + slack || uv >= highRailUv - slack);
  }
}
