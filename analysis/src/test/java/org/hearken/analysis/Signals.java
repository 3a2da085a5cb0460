package org.hearken.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Made-up channels, and the shortest way through a stream. */
final class Signals {
  static final AnalysisSettings ADULT = AnalysisSettings.standard(AgeGroup.ADULT);
  static final double NO_RAIL = Double.POSITIVE_INFINITY;

  private Signals() {}

  static double[] sampled(double rateHz, double seconds, DoubleUnaryOperator uvAt) {
    double[] uv = new double[(int) (rateHz * seconds)];
    Arrays.setAll(uv, i -> uvAt.applyAsDouble(i / rateHz));
    return uv;
  }

  static double[] noise(double rateHz, double seconds, double rmsUv) {
    Random random = new Random(7);
    return sampled(rateHz, seconds, t -> rmsUv * random.nextGaussian());
  }

  static double sine(double hz, double seconds) {
    return Math.sin(2 * Math.PI * hz * seconds);
  }

  static double bump(double ms, double atMs, double widthMs) {
    return Math.exp(-0.5 * Math.pow((ms - atMs) / widthMs, 2));
  }

  static List<SweepOutcome> outcomes(double rateHz, double[] uv, double... onsets) {
    List<SweepOutcome> outcomes = new ArrayList<>();
    play(new SweepStream(rateHz, ADULT, -NO_RAIL, NO_RAIL, outcomes::add), uv, onsets);
    return outcomes;
  }

  static RunResult analyse(double rateHz, double[] uv, double... onsets) {
    RunAnalysis run = new RunAnalysis(ADULT);
    outcomes(rateHz, uv, onsets).forEach(run::add);
    return run.result();
  }

  static RunResult result(AnalysisSettings settings, List<SweepOutcome> outcomes) {
    RunAnalysis run = new RunAnalysis(settings);
    outcomes.forEach(run::add);
    return run.result();
  }

  static void play(SweepStream stream, double[] uv, double... onsets) {
    for (int i = 0; i < onsets.length; i++) {
      stream.onset(onsets[i], i);
    }
    stream.accept(uv, uv.length);
    stream.finish();
  }

  /** "ok" or the reason for the drop, for each outcome. */
  static List<String> fates(List<SweepOutcome> outcomes) {
    return outcomes.stream()
        .map(outcome -> outcome instanceof DroppedSweep drop ? drop.reason().name() : "ok")
        .toList();
  }
}
