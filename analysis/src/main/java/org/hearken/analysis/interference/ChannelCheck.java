package org.hearken.analysis.interference;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Crosstalk;
import org.hearken.analysis.CrosstalkWatch;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.SweepStream;
import org.hearken.analysis.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** The whole check of a stored channel, for which it cuts the sweeps itself. */
public final class ChannelCheck {
  /** No sweep is rejected, since the crosstalk itself may be what passes the limit. */
  private static final AnalysisSettings CUTTING =
      AnalysisSettings.standard(AgeGroup.ADULT).withRejectUv(Double.MAX_VALUE);

  private final InterferenceCheck check;
  private final CrosstalkWatch pooled = new CrosstalkWatch(AgeGroup.ADULT);
  private final Map<Integer, CrosstalkWatch> byCondition = new TreeMap<>();
  private final double rateHz;
  private @Nullable SweepStream sweeps;

  /** A stimulus. Those of one condition are one sound at one level. */
  public record Onset(double seconds, int condition) {}

  /** The rails are the amplifier's; give infinities where they are unknown. */
  public ChannelCheck(double rateHz, double lowRailUv, double highRailUv, List<Onset> onsets) {
    this.rateHz = rateHz;
    check = new InterferenceCheck(rateHz, lowRailUv, highRailUv);
    if (!onsets.isEmpty() && rateHz >= SweepStream.LOWEST_RATE_HZ) {
      sweeps =
          new SweepStream(
              rateHz, CUTTING, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, this::add);
      for (Onset onset : onsets) {
        sweeps.onset(onset.seconds(), onset.condition());
        check.onset(onset.seconds());
      }
    }
  }

  /** As {@link InterferenceCheck#gap}. */
  public void gap(double fromSeconds, double toSeconds) {
    check.gap(fromSeconds, toSeconds);
    if (sweeps != null) {
      sweeps.gap(fromSeconds - 1 / rateHz, toSeconds);
    }
  }

  public void accept(double[] uv, int count) {
    check.accept(uv, count);
    if (sweeps != null) {
      sweeps.accept(uv, count);
    }
  }

  /** Ends the recording, and gives what is wrong with it. */
  public List<Finding> finish() {
    if (sweeps != null) {
      sweeps.finish();
    }
    return check.findings(
        Stream.concat(byCondition.values().stream(), Stream.of(pooled))
            .flatMap(watch -> watch.found().stream())
            .max(Comparator.comparingDouble(Crosstalk::rmsUv)),
        AgeGroup.ADULT);
  }

  public Spectrum spectrum() {
    return check.spectrum();
  }

  private void add(SweepOutcome outcome) {
    if (outcome instanceof Sweep sweep) {
      pooled.add(sweep);
      byCondition
          .computeIfAbsent(sweep.condition(), key -> new CrosstalkWatch(AgeGroup.ADULT))
          .add(sweep);
    }
  }
}
