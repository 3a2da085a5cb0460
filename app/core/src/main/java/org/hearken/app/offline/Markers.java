package org.hearken.app.offline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.interference.ChannelCheck;
import org.hearken.app.recording.Mark;

/**
 * A recording's stimuli and gaps, timed on its samples, which run on across what was not recorded.
 */
record Markers(List<ChannelCheck.Onset> onsets, List<Gap> gaps) {
  /** Further labels share one condition: so many are notes, not kinds of stimulus. */
  private static final int MOST_CONDITIONS = 100;

  static Markers of(Recording recording, double rateHz) throws IOException {
    List<Gap> unrecorded = recording.gaps();
    List<Gap> gaps = new ArrayList<>();
    double missing = 0;
    for (Gap gap : unrecorded) {
      gaps.add(new Gap(gap.fromSeconds() - missing, gap.fromSeconds() - missing));
      missing += gap.seconds();
    }
    List<ChannelCheck.Onset> onsets = new ArrayList<>();
    Map<String, Integer> conditions = new HashMap<>();
    double latest = Double.NEGATIVE_INFINITY;
    int next = 0;
    missing = 0;
    for (Event event : recording.events()) {
      while (next < unrecorded.size() && unrecorded.get(next).toSeconds() <= event.seconds()) {
        missing += unrecorded.get(next++).seconds();
      }
      double seconds = event.seconds() - missing;
      boolean recorded =
          next == unrecorded.size() || event.seconds() < unrecorded.get(next).fromSeconds();
      Mark mark = Mark.of(event, rateHz);
      if (mark instanceof Mark.Gap) {
        gaps.add(new Gap(seconds, seconds + event.durationSeconds()));
      } else if (mark instanceof Mark.Stimulus
          && recorded
          && seconds - latest >= TimedStimulus.SAME_SOUND_SECONDS) {
        latest = seconds;
        int condition =
            conditions.computeIfAbsent(
                event.label(), label -> Math.min(MOST_CONDITIONS, conditions.size()));
        onsets.add(new ChannelCheck.Onset(seconds, condition));
      }
    }
    return new Markers(onsets, gaps);
  }
}
