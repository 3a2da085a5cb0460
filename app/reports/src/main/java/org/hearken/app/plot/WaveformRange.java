package org.hearken.app.plot;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.app.selftest.GraphAxis;
import org.jetbrains.annotations.ApiStatus;

/** The span of time, and the amplitude either side of zero, that waveforms are drawn to. */
@ApiStatus.Internal
public record WaveformRange(double startMs, double endMs, double uv) {
  /** An average of fewer sweeps is mostly noise, and would flatten every other trace. */
  private static final int SWEEPS_TO_SET_SCALE = 15;

  /** Fits the conclusive runs, so that one noisy run of a few sweeps cannot flatten the rest. */
  public static WaveformRange ofFinished(List<RunResult> results) {
    WaveformRange least = least(results);
    double uv =
        largestUv(
            those(results, run -> run.decision() != Decision.INCONCLUSIVE)
                .flatMap(run -> Stream.of(run.average(), run.halfA(), run.halfB())));
    return new WaveformRange(least.startMs, least.endMs, Math.max(least.uv, uv));
  }

  /**
   * Rounded up, so that it seldom changes while a run grows. Half of the baseline is left out, to
   * give the response more of a screen's width.
   */
  public static WaveformRange ofGrowing(List<RunResult> results, List<Waveform> overlaid) {
    WaveformRange least = least(results);
    double step = least.uv * 2 / 5;
    double uv =
        largestUv(
            Stream.concat(
                overlaid.stream(),
                those(results, run -> run.accepted() >= SWEEPS_TO_SET_SCALE)
                    .map(RunResult::average)));
    return new WaveformRange(
        least.startMs / 2, least.endMs, step * Math.max(2, Math.ceil(uv / step)));
  }

  /** Round times after the start, ten at most. */
  public List<Double> ticksMs() {
    double step = GraphAxis.roundStep(endMs - startMs, 10);
    return LongStream.rangeClosed(
            (long) Math.floor(startMs / step) + 1, (long) Math.floor(endMs / step + 1e-9))
        .mapToObj(n -> n * step)
        .toList();
  }

  /**
   * The averages' own window. Any more magnified than this, noise would look like a response. Early
   * responses are smaller, so the limit falls from 5 µV at 500 ms to 0.5 µV at 50 ms.
   */
  private static WaveformRange least(List<RunResult> results) {
    List<Waveform> averages =
        results.stream().map(RunResult::average).filter(one -> !one.uv().isEmpty()).toList();
    double endMs = averages.stream().mapToDouble(Waveform::endMs).max().orElse(Caep.ADULT.endMs());
    return new WaveformRange(
        averages.stream().mapToDouble(Waveform::startMs).min().orElse(Waveform.EMPTY.startMs()),
        endMs,
        Math.max(0.5, Math.min(5, endMs / 100)));
  }

  /** All of them, if none is wanted. */
  private static Stream<RunResult> those(List<RunResult> results, Predicate<RunResult> wanted) {
    return results.stream().anyMatch(wanted) ? results.stream().filter(wanted) : results.stream();
  }

  private static double largestUv(Stream<Waveform> waves) {
    return waves
        .flatMap(wave -> wave.uv().stream())
        .filter(Double::isFinite)
        .mapToDouble(Math::abs)
        .max()
        .orElse(0);
  }
}
