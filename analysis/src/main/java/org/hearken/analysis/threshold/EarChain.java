package org.hearken.analysis.threshold;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The frequencies of one ear. A threshold is usually near its neighbour's, but one time in five it
 * is anywhere at all, so that a few sweeps of its own outweigh its neighbours at a notch.
 */
final class EarChain {
  private static final double ANYWHERE = 0.2;
  private static final double SD_DB_OVER_AN_OCTAVE = 13;
  private static final int REACH_CELLS = 7;

  /** Most losses are alike in the two ears, to about 10 dB. The rest are not tied at all. */
  private static final double UNLIKE_EARS = 0.3;

  private static final double[][] BETWEEN_EARS = moves(10);

  private final NavigableMap<Integer, PointLikelihood> points = new TreeMap<>();

  private final Map<Integer, double[]> lastChances = new HashMap<>();

  void put(int hz, PointLikelihood likelihood) {
    points.put(hz, likelihood);
    lastChances.remove(hz);
  }

  /** Keeps the chance of each threshold here, which must owe nothing to the other ear's. */
  void believe(int hz, double[] chances) {
    lastChances.put(hz, chances);
  }

  /** Weighs the other ear's thresholds at a frequency by how near they are to this ear's. */
  void weighOtherEar(int hz, double[][] joint) {
    double[] chances = lastChances.get(hz);
    if (chances != null) {
      double[] near = new double[Grid.CELLS];
      spread(chances, BETWEEN_EARS, UNLIKE_EARS, near);
      for (double[] row : joint) {
        Arrays.setAll(row, cell -> row[cell] * near[cell]);
      }
    }
  }

  /**
   * The Bayes factor for a response at any of the frequencies against none, each taken to respond
   * one time in two. It is as hard for a deaf ear to reach as a single point's.
   */
  double oddsOfResponse() {
    return points.values().stream()
        .mapToDouble(point -> (1 + point.oddsOfResponse()) / 2)
        .reduce(1, (a, b) -> a * b);
  }

  /**
   * The weight of each responder and threshold at {@code hz}, from this ear's other frequencies.
   */
  double[][] fromNeighbours(int hz) {
    double[][] joint = new double[Grid.RESPONDERS][];
    double[][] fromBelow = passed(points.headMap(hz, true));
    double[][] fromAbove = passed(points.tailMap(hz, true).descendingMap());

    for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
      joint[responder] = fromBelow[responder];
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        joint[responder][cell] *= fromAbove[responder][cell] * Grid.prior(cell);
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
          double octaves = Math.abs(Math.log((double) next / hz) / Math.log(2));
          double[][] moves = moves(SD_DB_OVER_AN_OCTAVE * Math.sqrt(octaves));
          for (int responder = 0; responder < Grid.RESPONDERS; responder++) {
            for (int cell = 0; cell < Grid.CELLS; cell++) {
              weighed[cell] = message[responder][cell] * likelihood.of(responder, cell);
            }
            spread(weighed, moves, ANYWHERE, message[responder]);
          }
        });
    return message;
  }

  private static void spread(double[] from, double[][] moves, double anywhere, double[] to) {
    double total = 0;
    for (double weight : from) {
      total += weight;
    }
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      double sum = 0;
      int last = Math.min(Grid.CELLS - 1, cell + REACH_CELLS);
      for (int source = Math.max(0, cell - REACH_CELLS); source <= last; source++) {
        sum += from[source] * moves[cell][source];
      }
      to[cell] = (1 - anywhere) * sum + anywhere * total / Grid.CELLS;
    }
  }

  /** A bell that is folded back at the grid's ends, so that no threshold is favoured. */
  private static double[][] moves(double sdDb) {
    double sdCells = sdDb / Grid.CELL_DB;
    double[] bell = new double[2 * REACH_CELLS + 1];
    Arrays.setAll(bell, i -> Math.exp(-Math.pow((i - REACH_CELLS) / sdCells, 2) / 2));
    double scale = 1 / Arrays.stream(bell).sum();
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
