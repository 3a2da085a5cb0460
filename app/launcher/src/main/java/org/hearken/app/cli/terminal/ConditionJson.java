package org.hearken.app.cli.terminal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** One condition's result as the commands print it. Its names are a public interface. */
@ApiStatus.Internal
public record ConditionJson(
    String label,
    int presented,
    int accepted,
    String detector,
    String decision,
    @Nullable Double t2,
    @Nullable Double p,
    @Nullable Double residualNoiseUv,
    Map<String, PeakJson> peaks,
    int averageStartMs,
    List<Double> averageUv,
    String grounds,
    Map<String, Integer> dropped,
    @Nullable Double templateP) {

  /** A peak of the average. */
  public record PeakJson(long latencyMs, double amplitudeUv) {}

  public static ConditionJson of(String label, AnalysisSettings settings, RunResult result) {
    Map<String, PeakJson> peaks = new LinkedHashMap<>();
    for (Peak peak : result.peaks()) {
      peaks.put(peak.name(), new PeakJson(Math.round(peak.latencyMs()), tidy(peak.amplitudeUv())));
    }
    Map<String, Integer> dropped = new TreeMap<>();
    result.dropped().forEach((reason, count) -> dropped.put(name(reason), count));
    return new ConditionJson(
        label,
        result.presented(),
        result.accepted(),
        name(settings.detector()),
        name(result.decision()),
        result.t2(),
        result.p(),
        result.residualNoiseUv(),
        peaks,
        result.average().startMs(),
        result.average().uv().stream().map(ConditionJson::tidy).toList(),
        name(result.grounds()),
        dropped,
        result.looks().isEmpty()
            ? null
            : result.looks().get(result.looks().size() - 1).templateP());
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** A tenth of a nanovolt is far below any amplifier's noise. */
  private static double tidy(double uv) {
    return Math.round(uv * 1e4) / 1e4;
  }
}
