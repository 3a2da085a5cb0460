package org.hearken.app.report;

import java.util.List;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;

/** The time span and amplitude range that all the waveforms of a report share. */
record PlotScale(int startMs, int endMs, double rangeUv) {
  /** Any more magnified, and noise would look like a response. */
  private static final double SMALLEST_RANGE_UV = 5;

  /** Fits the conclusive runs, so that one noisy run of a few sweeps cannot flatten the rest. */
  static PlotScale of(List<RunResult> results) {
    List<RunResult> conclusive =
        results.stream().filter(r -> r.decision() != Decision.INCONCLUSIVE).toList();
    double largestUv =
        (conclusive.isEmpty() ? results : conclusive)
            .stream()
                .flatMap(r -> Stream.of(r.average(), r.halfA(), r.halfB()))
                .flatMap(wave -> wave.uv().stream())
                .filter(Double::isFinite)
                .mapToDouble(Math::abs)
                .reduce(SMALLEST_RANGE_UV, Math::max);
    int endMs =
        results.stream()
            .mapToInt(r -> r.average().startMs() + r.average().uv().size())
            .reduce(AgeGroup.ADULT.sweepEndMs(), Math::max);
    return new PlotScale(-AgeGroup.BASELINE_MS, endMs, largestUv);
  }

  /** The longest round length that fits in the range: 5, 10, 20, 50 and so on. */
  double barUv() {
    double decade = Math.pow(10, Math.floor(Math.log10(rangeUv)));
    return decade * (rangeUv >= 5 * decade ? 5 : rangeUv >= 2 * decade ? 2 : 1);
  }
}
