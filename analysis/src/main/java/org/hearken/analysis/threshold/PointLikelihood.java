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
  private final int audibleCells;
  private final Map<Double, LevelScores> scores = new TreeMap<>();
  private final Map<Double, double[]> logRatios = new TreeMap<>();

  /** By latency, curve and cell. */
  private final double[] relative = new double[Responder.LOUD_LATENCIES * Grid.CURVES * Grid.CELLS];

  /** By responder and cell, over every growth and size that this point may have. */
  private final double[][] marginal = new double[Grid.RESPONDERS][Grid.CELLS];

  private double logPeak;
  private int sweeps;

  PointLikelihood(AgeGroup age, double ceilingDb) {
    audibleCells = Math.max(1, Grid.below(ceilingDb));
    this.age = age;
    update();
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
    double[][] bySize = new double[Responder.LOUD_LATENCIES * Responder.SIZES][Grid.CELLS];
    for (int row = 0; row < Responder.LOUD_LATENCIES * Grid.CURVES; row++) {
      double prior = Growth.ALL.get(row % Grid.GROWTHS).prior();
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        bySize[row / Grid.GROWTHS][cell] += prior * relative[row * Grid.CELLS + cell];
      }
    }
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      Arrays.fill(marginal[responder], 0);
      for (int off = -Responder.MOST_OFF; off <= Responder.MOST_OFF; off++) {
        Grid.addScaled(
            marginal[responder], bySize[sizeRow(responder, off)], Responder.chanceOff(off));
      }
    }
  }

  /** The weight of each curve and cell, given what everything else says of responder and cell. */
  double[][] curves(double[][] elsewhere) {
    double[][] bySize = new double[Responder.LOUD_LATENCIES * Responder.SIZES][Grid.CELLS];
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      for (int off = -Responder.MOST_OFF; off <= Responder.MOST_OFF; off++) {
        Grid.addScaled(
            bySize[sizeRow(responder, off)], elsewhere[responder], Responder.chanceOff(off));
      }
    }
    double[][] curves = new double[Grid.CURVES][Grid.CELLS];
    for (int row = 0; row < Responder.LOUD_LATENCIES * Grid.CURVES; row++) {
      double prior = Growth.ALL.get(row % Grid.GROWTHS).prior();
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        curves[row % Grid.CURVES][cell] +=
            prior * bySize[row / Grid.GROWTHS][cell] * relative[row * Grid.CELLS + cell];
      }
    }
    return curves;
  }

  /** As a share of the best explanation's likelihood. */
  double of(int responder, int cell) {
    return marginal[responder][cell];
  }

  boolean upsideDownAt(double levelDb) {
    LevelScores level = scores.get(levelDb);
    return level != null && level.upsideDown();
  }

  /** The match that a sweep at this level has had on average, in units of its noise. */
  double zPerSweep(double levelDb) {
    LevelScores level = scores.get(levelDb);
    return level == null ? 0 : level.zPerSweep();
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
  double oddsOfResponse() {
    double sum = 0;
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      double prior = Responder.ALL.get(responder).prior();
      for (int cell = 0; cell < audibleCells; cell++) {
        sum += prior * of(responder, cell);
      }
    }
    return Math.exp(logPeak) * sum / audibleCells;
  }

  private static int sizeRow(int responder, int off) {
    Responder patient = Responder.ALL.get(responder);
    return patient.latencyStep() * Responder.SIZES + patient.size() + off;
  }

  private static double[] table(double levelDb, LevelScores scores) {
    double[] logs = new double[Responder.LOUD_LATENCIES * Grid.CURVES * Grid.CELLS];
    int hearing = Grid.below(levelDb);
    for (int row = 0; row < Responder.LOUD_LATENCIES * Grid.CURVES; row++) {
      int curve = row % Grid.CURVES;
      for (int cell = 0; cell < hearing; cell++) {
        int above = hearing - cell;
        int latencyStep = row / Grid.CURVES + Grid.lateSteps(curve, above);
        logs[row * Grid.CELLS + cell] =
            scores.logRatio(Grid.amplitudeUv(curve, above), latencyStep);
      }
    }
    return logs;
  }
}
