package org.hearken.app.recording;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.jetbrains.annotations.ApiStatus;

/** A run of one of Hearken's own recordings, analysed again. */
public record RecordedRun(RunHeader header, RunResult result, boolean ended) {
  /** The distance under which two results are those of one run. */
  @ApiStatus.Internal public static final double SAME = 1e-6;

  /** Whether Hearken made this recording, and played something in it. */
  public static boolean anyIn(Recording recording) {
    return !recording.channels().isEmpty()
        && recording.events().stream().anyMatch(MarkText::beginsRun);
  }

  /** Whether Hearken made it without a trigger, so that it has no latencies. */
  public static boolean softwareTimed(Recording recording) {
    String mark = MarkText.of(new Mark.SoftwareTimed());
    return recording.events().stream().anyMatch(event -> event.label().equals(mark));
  }

  /** Each run with the sweeps that are in this recording, even if it carries on an earlier one. */
  public static List<RecordedRun> of(Recording recording, Reanalysis how) throws IOException {
    return new Replay(null, how).runs(recording);
  }

  /** How far its average and count are from a stored run's, which keeps no label to know it by. */
  @ApiStatus.Internal
  public double distanceFrom(RunResult stored) {
    List<Double> was = stored.average().uv();
    List<Double> replayed = result.average().uv();
    if (was.size() != replayed.size()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.abs(stored.presented() - result.presented())
        + IntStream.range(0, was.size())
            .mapToDouble(i -> Math.abs(was.get(i) - replayed.get(i)))
            .max()
            .orElse(0);
  }

  /** A run that never ended was never checked for what its samples cannot show. */
  public RunResult cautious(boolean implant) {
    if (ended || result.decision() == Decision.INCONCLUSIVE) {
      return result;
    }
    if (implant) {
      return result.withGrounds(Grounds.IMPLANT);
    }
    return result.decision() == Decision.ABSENT
        ? result.withGrounds(Grounds.TIMING_UNCONFIRMED)
        : result;
  }
}
