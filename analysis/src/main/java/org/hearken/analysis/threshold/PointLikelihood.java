package org.hearken.analysis.threshold;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Sweep;

/** How well each responder and threshold explain the sweeps of one ear and frequency. */
final class PointLikelihood {
  /** Keeps a product of several likelihoods above zero, however they contradict each other. */
  private static final double LEAST_LOG = -60;

  private final AgeGroup age;
  private final Map<Double, LevelScores> scores = new TreeMap<>();
  private final Map<Double, double[]> logRatios = new TreeMap<>();
  private final double[] relative = new double[Grid.RESPONDERS * Grid.CELLS];
  private double logPeak;
  private int sweeps;

  PointLikelihood(AgeGroup age) {
    this.age = age;
    Arrays.fill(relative, 1);
  }

  /** It counts from the next {@link #update}. */
  void add(double levelDb, Sweep sweep, boolean repeated) {
    scores.computeIfAbsent(levelDb, level -> new LevelScores(age)).add(sweep, repeated);
    logRatios.remove(levelDb);
    sweeps++;
  }

  void update() {
    Arrays.fill(relative, 0);
    for (var level : scores.entrySet()) {
      double[] logs = logRatios.computeIfAbsent(level.getKey(), db -> table(db, level.getValue()));
      for (int i = 0; i < logs.length; i++) {
        relative[i] += logs[i];
      }
    }
    logPeak = 0;
    for (double log : relative) {
      logPeak = log > logPeak ? log : logPeak;
    }
    for (int i = 0; i < relative.length; i++) {
      relative[i] = Math.exp(Math.max(LEAST_LOG, relative[i] - logPeak));
    }
  }

  /** As a share of the best explanation's likelihood. */
  double of(int responder, int cell) {
    return relative[responder * Grid.CELLS + cell];
  }

  boolean upsideDownAt(double levelDb) {
    LevelScores level = scores.get(levelDb);
    return level != null && level.upsideDown();
  }

  /** What one more sweep adds to the precision of an amplitude; 0 before the first. */
  double precisionPerSweep() {
    return scores.values().stream().mapToDouble(LevelScores::precision).sum() / Math.max(1, sweeps);
  }

  /**
   * The Bayes factor for a response against none, from this point's sweeps alone. Without a
   * response it reaches K with a chance of at most 1/K, however often it is looked at and however
   * the levels were chosen.
   */
  double oddsOfResponse(double ceilingDb) {
    int cells = Math.max(1, Grid.below(ceilingDb));
    double sum = 0;
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      double prior = Responder.ALL.get(responder).prior();
      for (int cell = 0; cell < cells; cell++) {
        sum += prior * of(responder, cell);
      }
    }
    return Math.exp(logPeak) * sum / cells;
  }

  private static double[] table(double levelDb, LevelScores scores) {
    double[] logs = new double[Grid.RESPONDERS * Grid.CELLS];
    int hearing = Grid.below(levelDb);
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      for (int cell = 0; cell < hearing; cell++) {
        int above = hearing - cell;
        logs[responder * Grid.CELLS + cell] =
            scores.logRatio(Grid.amplitudeUv(responder, above), Grid.latencyStep(responder, above));
      }
    }
    return logs;
  }
}
