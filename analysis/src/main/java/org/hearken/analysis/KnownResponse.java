package org.hearken.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.templates.Steps;

/**
 * A patient's response in earlier runs. As text it is short enough for a recording's annotation:
 * the sweeps, the largest step in nanovolts and a letter for each step.
 *
 * @param steps the pooled average, as {@link Steps}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record KnownResponse(int sweeps, double[] steps) {
  private static final String LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";
  private static final int ZERO = LETTERS.length() / 2;
  private static final Pattern FORM = Pattern.compile("|\\d{1,9}:\\d{1,9}:\\w+");

  static String encode(List<RunResult> runs, Paradigm paradigm) {
    double[] sum = new double[Steps.count(paradigm)];
    int sweeps = 0;
    for (RunResult run : runs) {
      double[] uv = run.average().uv().stream().mapToDouble(Double::doubleValue).toArray();
      if (run.decision() == Decision.PRESENT
          && uv.length == paradigm.sweepSamples()
          && run.average().rateHz() == paradigm.rateHz()) {
        Vectors.addScaled(sum, Steps.of(uv, paradigm), run.accepted());
        sweeps += run.accepted();
      }
    }
    double largest = Arrays.stream(sum).map(Math::abs).max().orElse(0);
    if (largest == 0) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(sweeps + ":" + Math.round(1000 * largest / sweeps) + ":");
    for (double step : sum) {
      text.append(LETTERS.charAt(ZERO + (int) Math.round(ZERO * step / largest)));
    }
    return text.toString();
  }

  static void check(String text) {
    if (!FORM.matcher(text).matches()) {
      throw new IllegalArgumentException("knownResponse must be empty or as Hearken wrote it");
    }
  }

  /** Empty if there is none for the settings' paradigm. */
  static Optional<KnownResponse> of(AnalysisSettings settings) {
    String[] parts = settings.knownResponse().split(":", -1);
    if (parts.length < 3 || parts[2].length() != Steps.count(settings.paradigm())) {
      return Optional.empty();
    }
    double unitUv = Integer.parseInt(parts[1]) / 1000.0 / ZERO;
    double[] steps =
        parts[2].chars().mapToDouble(c -> unitUv * (LETTERS.indexOf(c) - ZERO)).toArray();
    return Optional.of(new KnownResponse(Integer.parseInt(parts[0]), steps));
  }
}
