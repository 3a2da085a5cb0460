package org.hearken.analysis.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How large and how late a patient's responses are on the whole. It is all that the ears and
 * frequencies share: each has a {@link Growth} of its own, and a size that may be off this one.
 *
 * @param size which of the sizes answers a loud sound
 * @param latencyStep which of the {@link LevelScores} latencies a loud sound is answered at
 * @param prior how likely this is before any sweep
 */
record Responder(int size, int latencyStep, double prior) {
  /** A little under the usual 12 µV, for habituation and a shape that is not the template's. */
  private static final double USUAL_UV = 10.5;

  private static final double LOG_SIZE_SD = 0.5;
  private static final double LOG_SIZE_STEP = 0.25;
  private static final int SIZE_STEPS = 5;
  private static final double[] LATENCY_PRIORS = {0.08, 0.2, 0.27, 0.19, 0.11, 0.07, 0.05, 0.03};

  /** The chance that one point's size is so many steps off the patient's, from two under. */
  private static final double[] OFF_SIZE = {0.07, 0.24, 0.38, 0.24, 0.07};

  static final int MOST_OFF = OFF_SIZE.length / 2;
  static final int SIZES = 2 * (SIZE_STEPS + MOST_OFF) + 1;
  static final int LOUD_LATENCIES = LATENCY_PRIORS.length;
  static final int LATENCIES = LOUD_LATENCIES + Growth.LATE_STEPS_AT_THRESHOLD;
  static final int USUAL_LATENCY_STEP = 2;

  /** Their priors sum to one. */
  static final List<Responder> ALL = all();

  static double largestUv(int size) {
    return USUAL_UV * Math.exp((size - SIZE_STEPS - MOST_OFF) * LOG_SIZE_STEP);
  }

  static double chanceOff(int steps) {
    return OFF_SIZE[steps + MOST_OFF];
  }

  private static List<Responder> all() {
    double total =
        IntStream.rangeClosed(-SIZE_STEPS, SIZE_STEPS).mapToDouble(Responder::odds).sum();
    List<Responder> all = new ArrayList<>();
    for (int size = -SIZE_STEPS; size <= SIZE_STEPS; size++) {
      for (int latency = 0; latency < LOUD_LATENCIES; latency++) {
        double prior = odds(size) / total * LATENCY_PRIORS[latency];
        all.add(new Responder(size + SIZE_STEPS + MOST_OFF, latency, prior));
      }
    }
    return List.copyOf(all);
  }

  private static double odds(int size) {
    double z = size * LOG_SIZE_STEP / LOG_SIZE_SD;
    return Math.exp(-z * z / 2);
  }
}
