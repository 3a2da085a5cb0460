package org.hearken.patients;

import java.util.List;

/** The audiogram of a session. */
public final class Thresholds {
  private Thresholds() {}

  /** Each point that was tested, as its runs now stand, by ear, transducer and frequency. */
  public static List<Threshold> of(SessionRecord record) {
    return ThresholdResults.of(record).stream().map(ThresholdResult::threshold).toList();
  }

  /**
   * The operator's own runs at a point. Once masking has been used there, an unmasked response that
   * the other ear could have given is left out.
   */
  public static LevelSeries series(SessionRecord record, AudiogramPoint point) {
    return series(record.runs(), point);
  }

  static LevelSeries series(List<Run> runs, AudiogramPoint point) {
    return new LevelSeries(
        PointRuns.of(runs.stream().filter(run -> !run.automatic()).toList(), point).runs());
  }
}
