package org.hearken.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Stimulus;

/** Something that the operator wants done at one point of the audiogram. */
record PointRequest(Kind kind, AudiogramPoint point) {
  enum Kind {
    /** Search for its threshold afresh. */
    SEARCH,
    CONFIRM
  }

  /**
   * What Start has left to do. A finished point is not searched again, unless it had no response
   * and louder sounds are now allowed.
   */
  static List<PointRequest> remaining(
      ThresholdOrder order, AllowedSounds allowed, boolean confirmAll, SessionRecord record) {
    Map<AudiogramPoint, ThresholdResult> known =
        ThresholdResults.of(record).stream()
            .collect(Collectors.toMap(ThresholdResult::point, result -> result));
    List<PointRequest> requests = new ArrayList<>();
    for (AudiogramPoint point : order.points()) {
      ThresholdResult result = known.get(point);
      if (result == null || !result.finished() || goesLouder(result, order, allowed)) {
        requests.add(new PointRequest(Kind.SEARCH, point));
      } else if (confirmAll && result.confirmable()) {
        requests.add(new PointRequest(Kind.CONFIRM, point));
      }
    }
    return requests;
  }

  private static boolean goesLouder(
      ThresholdResult result, ThresholdOrder order, AllowedSounds allowed) {
    if (result.threshold().overruling() != null
        || !(result.estimate() instanceof Estimate.NoResponse none)) {
      return false;
    }
    AudiogramPoint point = result.point();
    DbHl louder = new DbHl(none.loudest().value() + 5);
    return louder.value() <= order.loudest().value()
        && allowed.playable(
            new Stimulus.Tone(point.ear(), point.transducer(), point.hz(), louder, null));
  }
}
