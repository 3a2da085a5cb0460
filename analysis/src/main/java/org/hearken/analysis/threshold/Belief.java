package org.hearken.analysis.threshold;

import java.util.Arrays;

/** The probability of each responder and threshold at one point. */
final class Belief {
  private static final double TAIL = 0.05;

  private final double[][] joint;
  private final double[] cells = new double[Grid.CELLS];
  private final double total;

  /** Takes weights by responder and cell, on any scale. */
  Belief(double[][] joint) {
    this.joint = joint;
    for (double[] row : joint) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        cells[cell] += row[cell];
      }
    }
    total = Arrays.stream(cells).sum();
  }

  /** The median, to the audiogram's 5 dB. */
  double thresholdDb() {
    return Grid.CELL_DB * Math.round(quantileDb(0.5) / Grid.CELL_DB);
  }

  /** The central 90 %, widened to whole steps of 5 dB. */
  Span interval() {
    return new Span(
        Grid.CELL_DB * Math.floor(quantileDb(TAIL) / Grid.CELL_DB),
        Grid.CELL_DB * (int) Math.ceil(quantileDb(1 - TAIL) / Grid.CELL_DB));
  }

  /** The probability that the threshold lies below a level. */
  double hears(double levelDb) {
    return Arrays.stream(cells, 0, Grid.below(levelDb)).sum() / total;
  }

  /** The probability that {@link #thresholdDb} is right to within so much. */
  double within(double db) {
    return hears(thresholdDb() + db) - hears(thresholdDb() - db);
  }

  /**
   * What is expected at a level.
   *
   * @param covariance of the amplitude with the threshold, in µV dB
   */
  record Forecast(double meanUv, double varianceUv2, double covariance) {
    /** The dB² by which measuring the amplitude so precisely would narrow the threshold. */
    double gain(double precision) {
      return covariance * covariance * precision / (1 + varianceUv2 * precision);
    }
  }

  /** Thresholds above the ceiling are all one, since no level can tell them apart. */
  Forecast forecast(double levelDb, double ceilingDb) {
    double meanDb = 0;
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      meanDb += cells[cell] / total * Math.min(ceilingDb, Grid.middleDb(cell));
    }
    int hearing = Grid.below(levelDb);
    double sum = 0;
    double squares = 0;
    double products = 0;
    for (int responder = 0; responder < joint.length; responder++) {
      for (int cell = 0; cell < hearing; cell++) {
        double uv = Grid.amplitudeUv(responder, hearing - cell);
        double weighed = joint[responder][cell] * uv;
        sum += weighed;
        squares += weighed * uv;
        products += weighed * (Grid.middleDb(cell) - meanDb);
      }
    }
    double mean = sum / total;
    return new Forecast(mean, squares / total - mean * mean, products / total);
  }

  private double quantileDb(double share) {
    double left = share * total;
    int cell = 0;
    while (cell < Grid.CELLS - 1 && left > cells[cell]) {
      left -= cells[cell++];
    }
    return Grid.LOWEST_DB + Grid.CELL_DB * (cell + left / cells[cell]);
  }
}
