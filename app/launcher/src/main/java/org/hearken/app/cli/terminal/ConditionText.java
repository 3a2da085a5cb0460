package org.hearken.app.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Wording;
import org.jetbrains.annotations.ApiStatus;

/** One condition's result as lines for people. */
@ApiStatus.Internal
public final class ConditionText {
  private ConditionText() {}

  public static List<String> of(String label, RunResult result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "%s: %s. %s",
            Failure.oneLine(label), Wording.of(result.decision()), Wording.of(result.grounds())));
    String dropped =
        new TreeMap<>(result.dropped())
            .entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> Wording.of(entry.getKey()) + ": " + entry.getValue())
                .collect(Collectors.joining(", "));
    lines.add(
        format("  %d of %d sweeps accepted", result.accepted(), result.presented())
            + (dropped.isEmpty() ? "" : " (" + dropped + ")"));
    if (result.t2() != null && result.p() != null && result.residualNoiseUv() != null) {
      lines.add(
          format(
              "  T² = %.1f, p = %.2g, residual noise %.2f µV",
              result.t2(), result.p(), result.residualNoiseUv()));
    }
    if (!result.peaks().isEmpty()) {
      lines.add(
          result.peaks().stream()
              .map(p -> format("%s %+.1f µV at %.0f ms", p.name(), p.amplitudeUv(), p.latencyMs()))
              .collect(Collectors.joining(", ", "  ", "")));
    }
    return lines;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
