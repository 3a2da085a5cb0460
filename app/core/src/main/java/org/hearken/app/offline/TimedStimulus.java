package org.hearken.app.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;

/**
 * A sound, timed on the recording's samples, which run on across its gaps.
 *
 * @param recorded false if it came during a gap
 */
record TimedStimulus(double seconds, int condition, boolean recorded) {
  /** The same sweep twice is no new evidence, and would make noise look like a response. */
  static final double SAME_SOUND_SECONDS = 0.05;

  static List<TimedStimulus> in(
      Recording recording, Conditions conditions, double latencyMs, Consumer<String> warnings) {
    List<TimedStimulus> stimuli = new ArrayList<>();
    List<Gap> gaps = recording.gaps();
    double[] latest = new double[conditions.labels().size()];
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
    double missing = 0;
    int next = 0;
    int repeats = 0;
    for (Event event : recording.events()) {
      Integer condition = conditions.byEventLabel().get(event.label());
      if (condition == null) {
        continue;
      }
      if (event.seconds() - latest[condition] < SAME_SOUND_SECONDS) {
        repeats++;
        continue;
      }
      latest[condition] = event.seconds();
      double seconds = event.seconds() + latencyMs / 1000;
      while (next < gaps.size() && gaps.get(next).toSeconds() <= seconds) {
        missing += gaps.get(next++).seconds();
      }
      boolean recorded = next == gaps.size() || seconds < gaps.get(next).fromSeconds();
      stimuli.add(new TimedStimulus(seconds - missing, condition, recorded));
    }
    if (repeats > 0) {
      warnings.accept("Markers within 50 ms of the one before were left out: " + repeats + ".");
    }
    return stimuli;
  }
}
