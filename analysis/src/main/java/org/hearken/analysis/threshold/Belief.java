package org.hearken.analysis.threshold;

import java.util.Arrays;

/** The probability of each curve and threshold at one point. */
final class Belief {
  private static final double TAIL = 0.05;

  private final double[][] joint;
  private final double[] cells = new double[Grid.CELLS];
  private final double total;

  /** Takes weights by curve and cell, on any scale. */
  Belief(double[][] joint) {
    this.joint = joint;
    for (double[] row : joint) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        cells[cell] += row[cell];
      }
    }
    total = Arrays.stream(cells).sum();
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

  /** The probability of each cell. */
  double[] chances() {
    return Arrays.stream(cells).map(weight -> weight / total).toArray();
  }

  Forecast forecast(double levelDb) {
    double[][] chances = new double[Grid.SIZE_CLASSES][Grid.CELLS];
    int hearing = Grid.below(levelDb);
    for (int curve = 0; curve < joint.length; curve++) {
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        chances[Grid.sizeClass(curve, Math.max(0, hearing - cell))][cell] +=
            joint[curve][cell] / total;
      }
    }
    return new Forecast(levelDb, chances);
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
