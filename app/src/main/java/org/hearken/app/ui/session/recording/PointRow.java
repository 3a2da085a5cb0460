package org.hearken.app.ui.session.recording;

import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/**
 * One point of the audiogram in words. Only a threshold that was found has numbers.
 *
 * @param searching the search's state while it goes on, which hides any earlier threshold
 */
record PointRow(
    AudiogramPoint point, @Nullable Threshold threshold, @Nullable PointStatus searching) {
  private static final Texts TEXT = Texts.of(PointRow.class);

  String name() {
    return point.transducer() == Transducer.BONE
        ? TEXT.get("point.bone", Wording.of(point.ear()), shortFrequency(point.hz()))
        : TEXT.get("point.air", Wording.of(point.ear()), Wording.frequency(point.hz()));
  }

  /** As an audiogram's axis has it: 500, 1k. */
  static String shortFrequency(int hz) {
    return hz < 1000 ? TEXT.get("hz", hz) : TEXT.get("khz", hz / 1000.0);
  }

  String measured() {
    if (searching != null) {
      return TEXT.get("point.searching");
    }
    if (threshold == null) {
      return TEXT.get("none");
    }
    Estimate estimate = threshold.estimate();
    if (estimate instanceof Estimate.Found found) {
      return TEXT.get("point.level", found.measured().value());
    }
    return TEXT.get(estimate instanceof Estimate.NoResponse ? "verdict.NONE" : "verdict.UNSURE");
  }

  String corrected() {
    if (threshold == null || !(threshold.estimate() instanceof Estimate.Found found)) {
      return TEXT.get("none");
    }
    Estimate.Interval range = found.interval();
    return range == null
        ? TEXT.get("point.level", found.correctedDbEhl())
        : TEXT.get("point.interval", found.correctedDbEhl(), range.lowDbEhl(), range.highDbEhl());
  }

  String note() {
    if (searching != null) {
      return TEXT.get("point.sweeps", searching.sweeps());
    }
    if (threshold == null) {
      return "";
    }
    if (threshold.overruling() != null) {
      return TEXT.get("point.overruled");
    }
    if (crossHeard()) {
      return TEXT.get("point.cross");
    }
    return threshold.masked() ? TEXT.get("point.masked") : "";
  }

  boolean crossHeard() {
    return threshold != null
        && threshold.crossHearing()
        && threshold.estimate() instanceof Estimate.Found;
  }
}
