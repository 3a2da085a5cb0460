package org.hearken.app.simulate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;

/** How a search did over several patients, against their true thresholds. */
public final class Scorecard {
  private static final double TOLERANCE_DB = 15;

  private static final double LOSS_FROM_DB = 35;
  private static final double NORMAL_UP_TO_DB = 20;

  private final DoubleSummaryStatistics minutes = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics errorsDb = new DoubleSummaryStatistics();
  private double squaredErrors;
  private int sessionsWithThreshold;
  private int points;
  private int right;
  private int inconclusive;
  private int tooGood;
  private int losses;
  private int lossesCalledNormal;
  private int intervals;
  private int covered;
  private int runs;

  public void add(TrueThresholds truth, Simulation.Estimated estimated) {
    minutes.accept(estimated.sitting().minutes());
    runs += estimated.sitting().runs().size();
    List<Threshold> thresholds = estimated.thresholds();
    if (thresholds.stream().anyMatch(each -> each.estimate() instanceof Estimate.Found)) {
      sessionsWithThreshold++;
    }
    thresholds.forEach(each -> truth.at(each.point()).ifPresent(db -> score(each.estimate(), db)));
  }

  double meanMinutes() {
    return minutes.getAverage();
  }

  /** No response is right only where the truth lies above the ceiling; inconclusive never is. */
  double shareWithin15Db() {
    return (double) right / points;
  }

  int tooGood() {
    return tooGood;
  }

  int lossesCalledNormal() {
    return lossesCalledNormal;
  }

  /** The figures, in sentences. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%d patients, %.1f minutes each (%.1f to %.1f) in %.0f runs; %d with any threshold",
            minutes.getCount(),
            meanMinutes(),
            minutes.getMin(),
            minutes.getMax(),
            (double) runs / minutes.getCount(),
            sessionsWithThreshold));
    if (points > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%d points: %.1f %% within 15 dB, %d inconclusive",
              points,
              100 * shareWithin15Db(),
              inconclusive));
      lines.add(
          String.format(
              Locale.ROOT,
              "%d points (%.1f %%) over 15 dB too good; %d of %d losses of 35 dB or more called 20 or better",
              tooGood,
              100.0 * tooGood / points,
              lossesCalledNormal,
              losses));
    }
    if (errorsDb.getCount() > 0) {
      double mean = errorsDb.getAverage();
      double sd = Math.sqrt(Math.max(0, squaredErrors / errorsDb.getCount() - mean * mean));
      lines.add(
          String.format(
              Locale.ROOT, "error of the thresholds found: mean %+.1f dB, SD %.1f dB", mean, sd));
    }
    if (intervals > 0) {
      lines.add(
          String.format(
              Locale.ROOT, "%.1f %% of the intervals hold the truth", 100.0 * covered / intervals));
    }
    return lines;
  }

  private void score(Estimate estimate, double trueDb) {
    points++;
    losses += trueDb >= LOSS_FROM_DB ? 1 : 0;
    if (estimate instanceof Estimate.Found found) {
      double error = found.correctedDbEhl() - trueDb;
      errorsDb.accept(error);
      tooGood += error < -TOLERANCE_DB ? 1 : 0;
      lossesCalledNormal +=
          trueDb >= LOSS_FROM_DB && found.correctedDbEhl() <= NORMAL_UP_TO_DB ? 1 : 0;
      squaredErrors += error * error;
      right += Math.abs(error) <= TOLERANCE_DB ? 1 : 0;
      Estimate.Interval interval = found.interval();
      if (interval != null) {
        intervals++;
        covered += interval.lowDbEhl() <= trueDb && trueDb <= interval.highDbEhl() ? 1 : 0;
      }
    } else if (estimate instanceof Estimate.NoResponse none) {
      right += trueDb >= none.loudest().value() ? 1 : 0;
    } else {
      inconclusive++;
    }
  }
}
