package org.hearken.analysis.threshold;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The frequencies of one ear. A threshold is usually near its neighbour's, but one time in five it
 * is anywhere at all, so that a few sweeps of its own outweigh its neighbours at a notch.
 */
final class EarChain {
  private static final double ANYWHERE = 0.2;
  private static final double SD_DB_OVER_AN_OCTAVE = 13;
  private static final int REACH_CELLS = 7;

  private final NavigableMap<Integer, PointLikelihood> points = new TreeMap<>();

  void put(int hz, PointLikelihood likelihood) {
    points.put(hz, likelihood);
  }

  /** The probability of each responder and threshold at {@code hz} with all this ear's sweeps. */
  double[][] joint(int hz) {
    double[][] joint = new double[Grid.RESPONDERS][];
    double[][] fromBelow = passed(points.headMap(hz, true));
    double[][] fromAbove = passed(points.tailMap(hz, true).descendingMap());
    PointLikelihood own = Objects.requireNonNull(points.get(hz));
    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      joint[responder] = fromBelow[responder];
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        joint[responder][cell] *= fromAbove[responder][cell] * own.of(responder, cell);
      }
    }
    return joint;
  }

  /** What the frequencies before the last of these say about the last. */
  private static double[][] passed(NavigableMap<Integer, PointLikelihood> towards) {
    double[][] message = new double[Grid.RESPONDERS][Grid.CELLS];
    for (double[] row : message) {
      Arrays.fill(row, 1);
    }
    double[] weighed = new double[Grid.CELLS];
    towards.forEach(
        (hz, likelihood) -> {
          Integer next = towards.higherKey(hz);
          if (next == null) {
            return;
          }
          double[][] moves = moves(Math.abs(Math.log((double) next / hz) / Math.log(2)));
          for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
            for (int cell = 0; cell < Grid.CELLS; cell++) {
              weighed[cell] = message[responder][cell] * likelihood.of(responder, cell);
            }
            spread(weighed, moves, message[responder]);
          }
        });
    return message;
  }

  private static void spread(double[] from, double[][] moves, double[] to) {
    double total = 0;
    for (double weight : from) {
      total += weight;
    }
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      double sum = total * ANYWHERE / Grid.CELLS;
      int last = Math.min(Grid.CELLS - 1, cell + REACH_CELLS);
      for (int source = Math.max(0, cell - REACH_CELLS); source <= last; source++) {
        sum += from[source] * moves[cell][source];
      }
      to[cell] = sum;
    }
  }

  /** A bell that is folded back at the grid's ends, so that no threshold is favoured. */
  private static double[][] moves(double octaves) {
    double sdCells = SD_DB_OVER_AN_OCTAVE * Math.sqrt(octaves) / Grid.CELL_DB;
    double[] bell = new double[2 * REACH_CELLS + 1];
    Arrays.setAll(bell, i -> Math.exp(-Math.pow((i - REACH_CELLS) / sdCells, 2) / 2));
    double scale = (1 - ANYWHERE) / Arrays.stream(bell).sum();
    double[][] moves = new double[Grid.CELLS][Grid.CELLS];
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      for (int i = 0; i < bell.length; i++) {
        int to = cell + i - REACH_CELLS;
        int folded = to < 0 ? -1 - to : Math.min(to, 2 * Grid.CELLS - 1 - to);
        moves[cell][folded] += bell[i] * scale;
      }
    }
    return moves;
  }
}
