package org.hearken.analysis.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way that a patient may respond, at every ear and frequency alike.
 *
 * @param largestUv the response to a loud sound
 * @param growthDb the response falls short of that by a factor e less for each of these
 * @param latencyStep which of the {@link LevelScores} latencies a loud sound is answered at
 * @param prior how likely this is before any sweep
 */
record Responder(double largestUv, double growthDb, int latencyStep, double prior) {
  /** A little under the usual 12 µV, for habituation and a shape that is not the template's. */
  private static final double USUAL_UV = 10.5;

  private static final double LOG_SIZE_SD = 0.5;
  private static final double LOG_SIZE_STEP = 0.25;
  private static final int SIZE_STEPS = 5;
  private static final double[] GROWTHS_DB = {8, 14, 22.3, 35};
  private static final double[] GROWTH_PRIORS = {0.12, 0.2, 0.43, 0.25};
  private static final double[] LATENCY_PRIORS = {0.1, 0.25, 0.3, 0.2, 0.1, 0.05};
  private static final int LATE_STEPS_AT_THRESHOLD = 3;
  private static final double LATENESS_DB = 22;

  static final int LATENCIES = LATENCY_PRIORS.length + LATE_STEPS_AT_THRESHOLD;
  static final int USUAL_LATENCY_STEP = 2;

  /** Their priors sum to one. */
  static final List<Responder> ALL = all();

  double amplitudeUv(double sensationDb) {
    return sensationDb <= 0 ? 0 : largestUv * (1 - Math.exp(-sensationDb / growthDb));
  }

  int latencyStep(double sensationDb) {
    double lateness = Math.exp(-Math.max(0, sensationDb) / LATENESS_DB);
    return latencyStep + (int) Math.round(LATE_STEPS_AT_THRESHOLD * lateness);
  }

  private static List<Responder> all() {
    double total =
        IntStream.rangeClosed(-SIZE_STEPS, SIZE_STEPS).mapToDouble(Responder::odds).sum();
    List<Responder> all = new ArrayList<>();
    for (int size = -SIZE_STEPS; size <= SIZE_STEPS; size++) {
      double uv = USUAL_UV * Math.exp(size * LOG_SIZE_STEP);
      for (int growth = 0; growth < GROWTHS_DB.length; growth++) {
        for (int latency = 0; latency < LATENCY_PRIORS.length; latency++) {
          double prior = odds(size) / total * GROWTH_PRIORS[growth] * LATENCY_PRIORS[latency];
          all.add(new Responder(uv, GROWTHS_DB[growth], latency, prior));
        }
      }
    }
    return List.copyOf(all);
  }

  private static double odds(int size) {
    double z = size * LOG_SIZE_STEP / LOG_SIZE_SD;
    return Math.exp(-z * z / 2);
  }
}
