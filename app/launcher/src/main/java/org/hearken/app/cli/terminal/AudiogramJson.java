package org.hearken.app.cli.terminal;

import java.util.List;
import java.util.Locale;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.simulate.Simulation;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** One simulated patient's audiogram, as {@code simulate} prints it. */
@ApiStatus.Internal
public record AudiogramJson(long seed, double minutes, List<Point> thresholds) {
  /** The numbers are null unless the outcome is "found", and the interval from bracketing too. */
  public record Point(
      String ear,
      int hz,
      @Nullable Long dbEhl,
      String outcome,
      @Nullable Long measuredDbHl,
      @Nullable List<Long> intervalDbEhl,
      boolean masked,
      boolean crossHearing,
      @Nullable String status,
      @Nullable String conflict) {
    public static Point of(ThresholdResult result) {
      Threshold threshold = result.threshold();
      ThresholdWording words = ThresholdWording.PRINT;
      Estimate estimate = threshold.estimate();
      Estimate.Found found = estimate instanceof Estimate.Found it ? it : null;
      Estimate.Interval interval = found == null ? null : found.interval();
      String without = estimate instanceof Estimate.NoResponse ? "no response" : "inconclusive";
      return new Point(
          threshold.point().ear().name().toLowerCase(Locale.ROOT),
          threshold.point().hz(),
          found == null ? null : Math.round(found.correctedDbEhl()),
          found == null ? without : "found",
          found == null ? null : Math.round(found.measured().value()),
          interval == null
              ? null
              : List.of(Math.round(interval.lowDbEhl()), Math.round(interval.highDbEhl())),
          threshold.masked(),
          threshold.crossHearing(),
          found == null ? null : words.status(result).toLowerCase(Locale.ROOT),
          result.conflicts().isEmpty() ? null : words.conflicts(result));
    }

    public String text() {
      return String.format(Locale.ROOT, "  %-5s %4d Hz  ", ear, hz)
          + (dbEhl == null ? outcome : dbEhl + " dB eHL")
          + (intervalDbEhl == null
              ? ""
              : " (" + intervalDbEhl.get(0) + " to " + intervalDbEhl.get(1) + ")")
          + (status == null ? "" : ", " + status)
          + (measuredDbHl == null ? "" : ", detected at " + measuredDbHl + " dB HL")
          + (masked ? ", masked" : "")
          + (crossHearing ? ", the other ear could have answered" : "")
          + (conflict == null ? "" : ". " + conflict);
    }
  }

  public static AudiogramJson of(long seed, Simulation.Estimated estimated) {
    return new AudiogramJson(
        seed,
        Math.round(estimated.sitting().minutes() * 100) / 100.0,
        estimated.results().stream().map(Point::of).toList());
  }
}
