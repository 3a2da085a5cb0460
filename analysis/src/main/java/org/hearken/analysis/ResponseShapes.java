package org.hearken.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** What responses look like, as {@link Steps} for 1 µV from N1 to P2, or of an infant's P1. */
final class ResponseShapes {
  private static final int EARLIEST_SHIFT_MS = -100;
  private static final int LATEST_SHIFT_MS = 250;

  private record Shifted(AgeGroup age, long ms) {}

  private static final Map<Shifted, double[]> USUAL = new ConcurrentHashMap<>();

  private ResponseShapes() {}

  static double[] usual(AgeGroup age, double shiftMs) {
    long ms = Math.round(Math.max(EARLIEST_SHIFT_MS, Math.min(LATEST_SHIFT_MS, shiftMs)));
    return USUAL.computeIfAbsent(
        new Shifted(age, ms),
        key -> age == AgeGroup.ADULT ? adult(105.0 + ms, 85) : infant(200.0 + ms, 50, 0.2));
  }

  static double[] adult(double n1Ms, double toP2Ms) {
    return sampled(AgeGroup.ADULT, ms -> (bump(ms - n1Ms - toP2Ms, 29) - bump(ms - n1Ms, 21)) / 2);
  }

  /** A broad P1, and the trough that may follow it, as a share of its height. */
  static double[] infant(double p1Ms, double widthMs, double trough) {
    return sampled(
        AgeGroup.INFANT, ms -> bump(ms - p1Ms, widthMs) - trough * bump(ms - p1Ms - 190, 60));
  }

  static double bump(double offMs, double widthMs) {
    return StrictMath.exp(-0.5 * offMs * offMs / (widthMs * widthMs));
  }

  private static double[] sampled(AgeGroup age, DoubleUnaryOperator uvAtMs) {
    double[] uv = new double[age.sweepMs()];
    Arrays.setAll(uv, i -> uvAtMs.applyAsDouble(i - AgeGroup.BASELINE_MS));
    return Steps.of(uv);
  }
}
