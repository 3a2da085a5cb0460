package org.hearken.patients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Repeats shown as one run. It has no p of its own: each repeat stopped when it looked convincing,
 * so a test of their pooled sweeps would not be a fair one.
 */
public final class MergedRuns {
  private MergedRuns() {}

  /** Each merge group becomes one run, with the id and the place of its first. */
  public static List<Run> of(List<Run> runs) {
    return groups(runs).stream().map(MergedRuns::merge).toList();
  }

  /** The runs behind each of {@link #of}, in the same order. A continued run is there once. */
  public static List<List<Run>> groups(List<Run> runs) {
    Map<UUID, List<Run>> groups = new LinkedHashMap<>();
    for (Run run : ContinuedRuns.latest(runs)) {
      UUID group = run.review().mergeGroup();
      groups.computeIfAbsent(group == null ? run.id() : group, id -> new ArrayList<>()).add(run);
    }
    return List.copyOf(groups.values());
  }

  /** Whether these two may be merged. */
  public static boolean repeats(Run one, Run other) {
    return one.stimulus().equals(other.stimulus())
        && one.settings().age() == other.settings().age()
        && one.settings().paradigm().equals(other.settings().paradigm());
  }

  /** One or more repeats as one run. */
  public static Run merge(List<Run> runs) {
    Run first = runs.get(0);
    if (runs.size() == 1) {
      return first;
    }
    if (!runs.stream().allMatch(run -> repeats(first, run))) {
      throw new RecordsException(Messages.of("merge.different"));
    }
    RunResult result = pooled(runs.stream().map(Run::result).toList(), first.settings().paradigm());
    List<Peak> marks =
        runs.stream()
            .map(run -> run.review().peaks())
            .filter(Objects::nonNull)
            .findFirst()
            .map(peaks -> onto(result.average(), peaks))
            .orElse(null);
    return new Run(
        first.id(),
        first.startedAt(),
        first.stimulus(),
        first.loudConfirmed(),
        first.automatic(),
        first.state(),
        first.settings(),
        first.analysisVersion(),
        result,
        first.recording(),
        new RunReview(
            marks,
            overrule(runs),
            first.review().mergeGroup(),
            first.review().exclusion(),
            runs.stream()
                .map(run -> run.review().wrongEar())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null)));
  }

  private static RunResult pooled(List<RunResult> results, Paradigm paradigm) {
    Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
    results.forEach(
        result ->
            result.dropped().forEach((why, count) -> dropped.merge(why, count, Integer::sum)));
    boolean agree = results.stream().map(RunResult::decision).distinct().count() == 1;
    Grounds grounds = agree ? results.get(0).grounds() : Grounds.RUNS_DISAGREE;
    Waveform average = mean(results, RunResult::average, RunResult::accepted);
    return new RunResult(
        grounds,
        results.stream().mapToInt(RunResult::presented).sum(),
        results.stream().mapToInt(RunResult::accepted).sum(),
        dropped,
        null,
        null,
        noiseUv(results),
        List.of(),
        average,
        mean(results, RunResult::halfA, result -> (result.accepted() + 1) / 2),
        mean(results, RunResult::halfB, result -> result.accepted() / 2),
        grounds == Grounds.DETECTED
            ? onto(
                average, new PeakOrder(Caep.markable(paradigm)).kept(meanPeaks(results, paradigm)))
            : List.of());
  }

  private static Waveform mean(
      List<RunResult> results,
      Function<RunResult, Waveform> part,
      ToIntFunction<RunResult> sweeps) {
    List<RunResult> usable =
        results.stream()
            .filter(result -> sweeps.applyAsInt(result) > 0 && !part.apply(result).uv().isEmpty())
            .toList();
    if (usable.isEmpty()) {
      return Waveform.EMPTY;
    }
    double total = usable.stream().mapToInt(sweeps).sum();
    Waveform shape = part.apply(usable.get(0));
    double[] uv = new double[shape.uv().size()];
    for (RunResult result : usable) {
      for (int i = 0; i < uv.length; i++) {
        uv[i] += part.apply(result).uv().get(i) * sweeps.applyAsInt(result) / total;
      }
    }
    return new Waveform(shape.startMs(), Arrays.stream(uv).boxed().toList(), shape.rateHz());
  }

  /** The noise of a weighted mean of independent averages. */
  private static @Nullable Double noiseUv(List<RunResult> results) {
    double squares = 0;
    int sweeps = 0;
    for (RunResult result : results) {
      Double noiseUv = result.residualNoiseUv();
      if (noiseUv != null && Double.isFinite(noiseUv)) {
        squares += Math.pow(result.accepted() * noiseUv, 2);
        sweeps += result.accepted();
      }
    }
    return sweeps == 0 ? null : Math.sqrt(squares) / sweeps;
  }

  /** Each is the mean of the repeats that have it, so together they can be out of order. */
  private static List<Peak> meanPeaks(List<RunResult> results, Paradigm paradigm) {
    double perMs = paradigm.samples(1);
    return results.stream()
        .flatMap(result -> result.peaks().stream())
        .collect(Collectors.groupingBy(Peak::name, Collectors.averagingDouble(Peak::latencyMs)))
        .entrySet()
        .stream()
        .map(mean -> new Peak(mean.getKey(), paradigm.samples(mean.getValue()) / perMs, 0))
        .sorted(Comparator.comparingDouble(Peak::latencyMs))
        .toList();
  }

  /** The same latencies, with the amplitudes of this average. */
  private static List<Peak> onto(Waveform average, List<Peak> peaks) {
    return peaks.stream()
        .filter(peak -> average.covers(peak.latencyMs()))
        .map(peak -> new Peak(peak.name(), peak.latencyMs(), average.uvAt(peak.latencyMs())))
        .toList();
  }

  /** Overruling one repeat does not decide for the others. */
  private static @Nullable Overrule overrule(List<Run> runs) {
    List<Overrule> overrules =
        runs.stream().map(run -> run.review().overrule()).filter(Objects::nonNull).toList();
    if (overrules.isEmpty()) {
      return null;
    }
    boolean agree = runs.stream().map(Run::decision).distinct().count() == 1;
    return new Overrule(
        agree ? runs.get(0).decision() : Decision.INCONCLUSIVE,
        overrules.stream().map(Overrule::reason).distinct().collect(Collectors.joining("; ")),
        Collections.max(overrules.stream().map(Overrule::at).toList()));
  }
}
