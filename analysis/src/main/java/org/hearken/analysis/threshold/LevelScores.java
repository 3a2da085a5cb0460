package org.hearken.analysis.threshold;

import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.TemplateScore;

/** All that the sweeps at one level say about the size of their response, at each latency. */
final class LevelScores {
  private static final double ADULT_LATENCY_STEP_MS = 10;
  private static final double INFANT_LATENCY_STEP_MS = 20;

  /** A blink that escaped rejection must not count as many sweeps. */
  private static final double LARGEST_Z = 4.5;

  /** No growth curve is exact: the response at a level may be off it by about this share. */
  static final double OFF_THE_CURVE = 0.15;

  /** A sound that repeats the one before it gets a smaller response. */
  private static final double HABITUATED = 0.85;

  private static final double CLEAR_Z = 3;

  private final double stepMs;
  private final double[] match = new double[Responder.LATENCIES];
  private final double[] precision = new double[Responder.LATENCIES];
  private int sweeps;

  LevelScores(AgeGroup age) {
    stepMs = age == AgeGroup.INFANT ? INFANT_LATENCY_STEP_MS : ADULT_LATENCY_STEP_MS;
  }

  void add(Sweep sweep, boolean repeated) {
    sweeps++;
    for (int step = 0; step < match.length; step++) {
      TemplateScore score = sweep.score((step - Responder.USUAL_LATENCY_STEP) * stepMs);
      double zPerUv = score.zPerUv() * (repeated ? HABITUATED : 1);
      match[step] += Math.max(-LARGEST_Z, Math.min(LARGEST_Z, score.z())) * zPerUv;
      precision[step] += zPerUv * zPerUv;
    }
  }

  /** An upside-down response also matches the template half a cycle away, but less well. */
  boolean upsideDown() {
    double highest = 0;
    double lowest = 0;
    for (int step = 0; step < match.length; step++) {
      double z = match[step] / Math.sqrt(precision[step]);
      highest = Math.max(highest, z);
      lowest = Math.min(lowest, z);
    }
    return -lowest > Math.max(CLEAR_Z, highest + 1);
  }

  /** At the latency that matches best. */
  double zPerSweep() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < match.length; step++) {
      highest = Math.max(highest, match[step] / Math.sqrt(precision[step] * sweeps));
    }
    return highest;
  }

  /** One over the variance of the measured amplitude, in µV. */
  double precision() {
    return precision[Responder.USUAL_LATENCY_STEP];
  }

  /** The log of how much likelier these sweeps are with such a response than with none. */
  double logRatio(double amplitudeUv, int latencyStep) {
    double s = match[latencyStep];
    double k = precision[latencyStep];
    double variance = OFF_THE_CURVE * OFF_THE_CURVE * amplitudeUv * amplitudeUv;
    double widening = 1 + variance * k;
    return (amplitudeUv * s - amplitudeUv * amplitudeUv * k / 2 + variance * s * s / 2) / widening
        - Math.log(widening) / 2;
  }
}
