package org.hearken.acquisition.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A simulated patient's true thresholds in dB HL. They run straight between the given frequencies
 * on an octave scale, and stay level beyond them.
 */
public final class Audiogram {
  private final NavigableMap<Integer, Double> right;
  private final NavigableMap<Integer, Double> left;

  private Audiogram(Map<Integer, Double> right, Map<Integer, Double> left) {
    this.right = checked("right", right);
    this.left = checked("left", left);
  }

  /** Each map gives an ear's thresholds in dB HL by frequency in hertz. */
  public static Audiogram of(Map<Integer, Double> right, Map<Integer, Double> left) {
    return new Audiogram(right, left);
  }

  public static Audiogram flat(double rightDbHl, double leftDbHl) {
    return of(Map.of(1000, rightDbHl), Map.of(1000, leftDbHl));
  }

  static Audiogram inBothEars(Map<Integer, Double> points) {
    return of(points, points);
  }

  /** Half of each loss, and nothing where there is none. */
  Audiogram halved() {
    Audiogram half = of(right, left);
    half.right.replaceAll((hz, db) -> Math.max(0, db / 2));
    half.left.replaceAll((hz, db) -> Math.max(0, db / 2));
    return half;
  }

  double thresholdDbHl(Side side, double hz) {
    NavigableMap<Integer, Double> ear = side == Side.RIGHT ? right : left;
    double within = Math.max(ear.firstKey(), Math.min(ear.lastKey(), hz));
    var below = Objects.requireNonNull(ear.floorEntry((int) within));
    var above = ear.higherEntry(below.getKey());
    if (above == null) {
      return below.getValue();
    }
    double share =
        Math.log(within / below.getKey()) / Math.log((double) above.getKey() / below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }

  private static NavigableMap<Integer, Double> checked(String ear, Map<Integer, Double> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("The " + ear + " ear needs at least one threshold");
    }
    points.forEach(
        (hz, dbHl) -> {
          Range.require("A frequency of the " + ear + " ear (Hz)", hz, 20, 20_000);
          Range.require("A threshold of the " + ear + " ear (dB HL)", dbHl, -20, 200);
        });
    return new TreeMap<>(points);
  }
}
