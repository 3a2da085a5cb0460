package org.hearken.app.ui.session.recording;

import java.util.Optional;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One point of the audiogram in words. Only a threshold that was found has numbers.
 *
 * @param searching the state of the work on it, while that goes on. Its result stays in view
 */
record PointRow(
    AudiogramPoint point, @Nullable ThresholdResult result, @Nullable PointStatus searching) {

  String name() {
    return point.transducer() == Transducer.BONE
        ? Messages.of("point.bone", Wording.of(point.ear()), shortFrequency(point.hz()))
        : Messages.of("point.air", Wording.of(point.ear()), Wording.frequency(point.hz()));
  }

  /** As an audiogram's axis has it: 500, 1k. */
  static String shortFrequency(int hz) {
    return hz < 1000 ? Messages.of("hz", hz) : Messages.of("khz", hz / 1000.0);
  }

  /** What is left of a search that was stopped gives way as soon as it goes on. */
  Optional<ThresholdResult> shown() {
    return Optional.ofNullable(result).filter(each -> searching == null || each.finished());
  }

  String response() {
    return shown().map(ThresholdWording.onScreen()::response).orElse(Messages.of("none"));
  }

  String threshold() {
    return shown()
        .map(ThresholdWording.onScreen()::markedValue)
        .orElse(Messages.of(searching == null ? "none" : "point.searching"));
  }

  String evidence() {
    return searching == null
        ? shown().map(ThresholdWording.onScreen()::status).orElse("")
        : Messages.of("point.sweeps", searching.sweeps());
  }

  boolean crossHeard() {
    return shown()
        .filter(each -> each.threshold().crossHearing() && each.status() != null)
        .isPresent();
  }

  boolean confirmable() {
    return searching == null && result != null && result.confirmable();
  }
}
