package org.hearken.app.offline;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hearken.acquisition.files.Gap;

/** Where a file's moments fall in a copy that has filler in place of its gaps. */
final class Timeline {
  /** A recorder left paused for days must not fill the disk. */
  private static final double MOST_FILLER_SECONDS = 3600;

  /**
   * One gap.
   *
   * @param sample the first of the file's samples after it
   * @param frame the first of its filler in the copy
   */
  record Pause(Gap gap, long sample, long frame, long frames) {}

  private final NavigableMap<Double, Pause> pauses = new TreeMap<>();
  private final double rateHz;
  private final boolean shortened;

  Timeline(List<Gap> gaps, double rateHz) {
    this.rateHz = rateHz;
    double share = Math.min(1, MOST_FILLER_SECONDS / gaps.stream().mapToDouble(Gap::seconds).sum());
    shortened = share < 1;
    double missing = 0;
    long filler = 0;
    for (Gap gap : gaps) {
      long sample = Math.round((gap.fromSeconds() - missing) * rateHz);
      long frames = Math.max(1, Math.round(gap.seconds() * share * rateHz));
      pauses.put(gap.fromSeconds(), new Pause(gap, sample, sample + filler, frames));
      missing += gap.seconds();
      filler += frames;
    }
  }

  Collection<Pause> pauses() {
    return pauses.values();
  }

  boolean shortened() {
    return shortened;
  }

  /** The copy's frame that is nearest to a time on the events' clock. */
  long frame(double seconds) {
    Map.Entry<Double, Pause> before = pauses.floorEntry(seconds);
    if (before == null) {
      return Math.round(seconds * rateHz);
    }
    Pause pause = before.getValue();
    long since = Math.round((seconds - pause.gap().toSeconds()) * rateHz);
    return pause.frame() + Math.max(0, pause.frames() + since);
  }

  /** The same time on the file's samples, which run on across its gaps. */
  double joinedSeconds(double seconds) {
    Map.Entry<Double, Pause> before = pauses.floorEntry(seconds);
    return before == null
        ? seconds
        : before.getValue().sample() / rateHz
            + Math.max(0, seconds - before.getValue().gap().toSeconds());
  }
}
