package org.hearken.app.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Overrule;
import org.hearken.patients.PeakOrder;
import org.hearken.patients.RecordsException;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionEdits;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdConflict;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Carries a change to a row on the screen over to the stored runs and thresholds behind it. */
@ApiStatus.Internal
public record ReviewEdits(SessionEdits stored) {
  /** Why the peak may not be marked there: it is off the average, or out of order. */
  public static Optional<String> objection(Run run, Peak peak) {
    Waveform average = run.result().average();
    if (peak.latencyMs() < 0 || !average.covers(peak.latencyMs())) {
      double lastMs = Math.floor(average.msAt(average.uv().size() - 1));
      return Optional.of(Messages.of("latencyRange", peak.name(), lastMs));
    }
    return PeakOrder.of(run).objection(run.peaks(), PeakOrder.with(run.peaks(), peak));
  }

  /** The stored runs of the same stimulus that have a waveform and are not merged, oldest first. */
  public static List<Run> mergeable(List<Run> stored, Run run) {
    return stored.stream()
        .filter(other -> MergedRuns.repeats(run, other) && !other.excluded() && !run.excluded())
        .filter(other -> other.result().accepted() > 0 && other.review().mergeGroup() == null)
        .toList();
  }

  /** The thresholds that have a conflict which they did not have before. */
  public static List<ThresholdResult> newlyInConflict(SessionRecord before, SessionRecord after) {
    Map<AudiogramPoint, List<ThresholdConflict>> known =
        ThresholdResults.of(before).stream()
            .collect(Collectors.toMap(ThresholdResult::point, ThresholdResult::conflicts));
    return ThresholdResults.of(after).stream()
        .filter(now -> !known.getOrDefault(now.point(), List.of()).containsAll(now.conflicts()))
        .toList();
  }

  public void markPeak(Run shown, Peak peak) {
    remark(shown, now -> PeakOrder.with(now.peaks(), peak).stream());
  }

  public void clearPeak(Run shown, String name) {
    remark(shown, now -> without(name, now));
  }

  public void restorePeaks(Run shown) {
    revise(behind(shown), was -> new RunReview(null, was.overrule(), was.mergeGroup()));
  }

  /** With null, the automatic decision stands again. */
  public void overrule(Run shown, @Nullable Overrule by) {
    List<Run> runs = behind(shown);
    requireSeen(shown.review().overrule(), MergedRuns.merge(runs).review().overrule());
    revise(runs, was -> new RunReview(was.peaks(), by, was.mergeGroup()));
  }

  public void overrule(Threshold shown, Threshold.@Nullable Overruling by) {
    requireSeen(shown.overruling(), stored.overruling(shown.point()).orElse(null));
    stored.overrule(shown.point(), by);
  }

  public void regroup(Run shown, @Nullable UUID group) {
    revise(behind(shown), was -> new RunReview(was.peaks(), was.overrule(), group));
  }

  /** Read afresh, so that quick edits do not undo each other. */
  private List<Run> behind(Run shown) {
    return MergedRuns.groups(stored.runs()).stream()
        .filter(group -> group.stream().anyMatch(run -> run.id().equals(shown.id())))
        .findFirst()
        .orElseThrow();
  }

  private void revise(List<Run> runs, UnaryOperator<RunReview> change) {
    runs.forEach(run -> stored.review(run.id(), change.apply(run.review())));
  }

  /** A merged run's marks are kept on its first repeat, with that repeat's own amplitudes. */
  private void remark(Run shown, Function<Run, Stream<Peak>> marks) {
    List<Run> runs = behind(shown);
    Waveform own = runs.get(0).result().average();
    List<Peak> peaks =
        marks
            .apply(MergedRuns.merge(runs))
            .sorted(Comparator.comparingDouble(Peak::latencyMs))
            .map(peak -> new Peak(peak.name(), peak.latencyMs(), own.uvAt(peak.latencyMs())))
            .toList();
    revise(runs.subList(0, 1), was -> new RunReview(peaks, was.overrule(), was.mergeGroup()));
  }

  /** Another workstation's decision is never replaced unseen. */
  private static <T> void requireSeen(@Nullable T shown, @Nullable T now) {
    if (now != null && !now.equals(shown)) {
      throw new RecordsException(Messages.of("overruledMeanwhile"));
    }
  }

  private static Stream<Peak> without(String name, Run run) {
    return run.peaks().stream().filter(peak -> !peak.name().equals(name));
  }
}
