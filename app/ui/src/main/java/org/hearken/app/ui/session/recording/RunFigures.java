package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Look;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Wording;
import org.hearken.app.session.Phase;
import org.hearken.app.ui.session.parts.Elapsed;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A run's figures in words. A run in progress has no outcome yet, whatever its figures say.
 *
 * @param tone the outcome's colour, as a style class; empty for none
 * @param noiseShare residual noise over its limit; 0 while it is unknown
 */
record RunFigures(
    String sound,
    String outcome,
    String tone,
    String grounds,
    String accepted,
    String rejected,
    String time,
    String p,
    String noise,
    double noiseShare) {
  private static final String NONE = Messages.of("none");

  /** {@code usual} gives the limits to show before there is a run. */
  static RunFigures of(@Nullable ShownRun status, AnalysisSettings usual) {
    AnalysisSettings settings = status == null ? usual : status.settings();
    double limitUv = settings.noiseLimitUv();
    String noNoise = Messages.of("noise.none", limitUv);
    if (status == null) {
      return new RunFigures(
          Messages.of("noRun"),
          "",
          "",
          Messages.of("grounds.noRun"),
          NONE,
          NONE,
          NONE,
          NONE,
          noNoise,
          0);
    }
    RunResult result = status.result();
    Double seconds = status.seconds();
    boolean finished = status.phase() == Phase.FINISHED;
    Double noiseUv = result.residualNoiseUv();
    return new RunFigures(
        Wording.of(status.stimulus()),
        finished ? Wording.of(decision(status)) : Messages.of("phase." + status.phase()),
        tone(status),
        finished ? grounds(status) : awaited(status, settings),
        Messages.of("count", result.accepted()),
        Messages.of("count", result.rejected()),
        seconds == null ? NONE : Elapsed.text(seconds),
        finished ? Wording.p(result.p()) : lastP(result),
        noiseUv == null
            ? noNoise
            : Messages.of(noiseUv <= limitUv ? "noise.met" : "noise.above", noiseUv, limitUv),
        noiseUv == null ? 0 : noiseUv / limitUv);
  }

  /** The p that the chart ends on. Between looks a p decides nothing, and would only tempt. */
  private static String lastP(RunResult result) {
    List<Look> looks = result.looks();
    return looks.isEmpty() ? NONE : Wording.p(looks.get(looks.size() - 1).p());
  }

  private static String awaited(ShownRun status, AnalysisSettings settings) {
    return status.phase() == Phase.FAILED
        ? Messages.of("grounds.failed")
        : Messages.of(
            status.automatic() ? "grounds.automatic" : "grounds.running", settings.maxSweeps());
  }

  private static Decision decision(ShownRun status) {
    Run saved = status.saved();
    return saved == null ? status.result().decision() : saved.decision();
  }

  private static String grounds(ShownRun status) {
    return decision(status) == status.result().decision()
        ? Wording.grounds(status.result())
        : Messages.of("grounds.overruled", Wording.of(status.result().decision()));
  }

  private static String tone(ShownRun status) {
    return switch (status.phase()) {
      case CHECKING, RECORDING, FINISHING -> Styles.ACCENT;
      case PAUSED -> Styles.WARNING;
      case FAILED -> Styles.DANGER;
      case FINISHED ->
          switch (decision(status)) {
            case PRESENT -> Styles.SUCCESS;
            case ABSENT -> "";
            case INCONCLUSIVE -> Styles.WARNING;
          };
    };
  }
}
