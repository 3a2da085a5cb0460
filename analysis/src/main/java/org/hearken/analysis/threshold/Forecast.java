package org.hearken.analysis.threshold;

import java.util.Arrays;

/** What further sweeps at one level may show, and what the point would then stand to lose. */
final class Forecast {
  /** The sizes that the sweeps may measure are taken in classes, finest near nothing. */
  private static final double[] EDGES_UV = {-1, 0, 0.8, 1.6, 2.4, 3.2, 4, 5, 6, 7.5, 9, 11, 14, 18};

  /** About what a run's summed scores reach when the detector calls it present. */
  private static final double DETECTED_Z = 2.7;

  private static final double DETECTED_Z_SD = 0.4;

  private static final double NEGLIGIBLE = 1e-4;

  /** Makes the logistic curve follow the normal one. */
  private static final double LOGISTIC_SLOPE = 1.7;

  private final double levelDb;
  private final double[][] chances;
  private final double[] bySize = new double[Grid.SIZE_CLASSES];

  /**
   * The run that the sweeps would join.
   *
   * @param z how far its sweeps so far stand out of their noise
   */
  record Progress(int sweeps, double z) {}

  /** Takes the chance of each class of size at this level, with each threshold. */
  Forecast(double levelDb, double[][] chances) {
    this.levelDb = levelDb;
    this.chances = chances;
    for (int size = 0; size < bySize.length; size++) {
      for (double chance : chances[size]) {
        bySize[size] += chance;
      }
    }
  }

  /**
   * The loss to expect after so many more sweeps, each of which adds this much precision.
   *
   * @param counts whether a detection by then would count as evidence
   */
  double lossAfter(int sweeps, double precision, Progress run, boolean counts, Stakes stakes) {
    Stakes detected = stakes.heardAt(levelDb);
    double[] under = new double[bySize.length];
    double[] after = new double[Grid.CELLS];
    double expected = 0;
    for (int measured = 0; measured <= EDGES_UV.length; measured++) {
      Arrays.fill(after, 0);
      double chance = 0;
      for (int size = 0; size < bySize.length; size++) {
        if (bySize[size] > NEGLIGIBLE) {
          double upTo = chanceUnder(measured, Grid.classUv(size), sweeps * precision);
          Grid.addScaled(after, chances[size], upTo - under[size]);
          chance += bySize[size] * (upTo - under[size]);
          under[size] = upTo;
        }
      }
      if (chance > NEGLIGIBLE / 100) {
        for (int cell = 0; cell < Grid.CELLS; cell++) {
          after[cell] /= chance;
        }
        double sum =
            run.z() * Math.sqrt(run.sweeps()) + middleUv(measured) * Math.sqrt(precision) * sweeps;
        double z = sum / Math.sqrt(run.sweeps() + sweeps);
        double detection = counts ? normal((z - DETECTED_Z) / DETECTED_Z_SD) : 0;
        double loss = stakes.loss(after);
        if (detection > NEGLIGIBLE && !detected.equals(stakes)) {
          loss += detection * Math.min(0, detected.loss(after) - loss);
        }
        expected += chance * loss;
      }
    }
    return expected / Arrays.stream(bySize).filter(chance -> chance > NEGLIGIBLE).sum();
  }

  private static double chanceUnder(int edge, double uv, double precision) {
    double offUv = LevelScores.OFF_THE_CURVE * uv;
    return edge == EDGES_UV.length
        ? 1
        : normal((EDGES_UV[edge] - uv) / Math.sqrt(1 / precision + offUv * offUv));
  }

  private static double middleUv(int measured) {
    return (EDGES_UV[Math.max(0, measured - 1)] + EDGES_UV[Math.min(EDGES_UV.length - 1, measured)])
        / 2;
  }

  private static double normal(double z) {
    return 1 / (1 + Math.exp(-LOGISTIC_SLOPE * z));
  }
}
