package org.hearken.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What one set of settings made of many runs. */
final class Tally {
  private final AnalysisSettings settings;
  private int runs;
  private int present;
  private long sweeps;
  private double noiseUv;

  Tally(AnalysisSettings settings) {
    this.settings = settings;
  }

  void add(List<SweepOutcome> outcomes) {
    add(outcomes, List.of());
  }

  void add(List<SweepOutcome> outcomes, List<RunResult> known) {
    RunResult result = Signals.result(settings.withKnownResponse(known), outcomes);
    runs++;
    present += result.decision() == Decision.PRESENT ? 1 : 0;
    sweeps += result.accepted();
    noiseUv += Objects.requireNonNull(result.residualNoiseUv());
  }

  double presentShare() {
    return present / (double) runs;
  }

  double meanSweeps() {
    return sweeps / (double) runs;
  }

  double meanNoiseUv() {
    return noiseUv / runs;
  }

  /** The false rate allowed, and two standard errors of measuring it with this many runs. */
  double mostFalseShare() {
    return settings.falseRate()
        + 2 * Math.sqrt(settings.falseRate() * (1 - settings.falseRate()) / runs);
  }

  void print(String title) {
    System.out.printf(
        Locale.ROOT,
        "%s | %s %s%s, looks %d/%d, rate %s: %.2f %% of %d present, %.1f sweeps, noise %.2f uV%n",
        title,
        settings.age(),
        settings.detector(),
        settings.noiseWeighting() ? " weighted" : "",
        settings.lookEvery(),
        settings.maxSweeps(),
        settings.falseRate(),
        100 * presentShare(),
        runs,
        meanSweeps(),
        meanNoiseUv());
  }
}
