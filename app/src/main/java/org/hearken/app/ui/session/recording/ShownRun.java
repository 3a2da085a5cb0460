package org.hearken.app.ui.session.recording;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.app.session.LiveRun;
import org.hearken.app.session.Phase;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.TestStatus;
import org.hearken.patients.Run;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/**
 * The run whose figures are on screen, whoever chose its sound.
 *
 * @param seconds of the run, or of the whole automatic test; null for a run from the record
 * @param saved null unless it was taken from the record
 */
record ShownRun(
    Stimulus stimulus,
    AnalysisSettings settings,
    RunResult result,
    Phase phase,
    boolean automatic,
    @Nullable Double seconds,
    @Nullable Run saved) {

  static ShownRun of(RunStatus run, AnalysisSettings settings) {
    return new ShownRun(
        run.request().stimulus(), settings, run.result(), run.phase(), false, run.seconds(), null);
  }

  /**
   * The wanted run that had the latest sweep. When none is open, it is the quietest with a
   * response, which is the evidence for a threshold, or else the last.
   */
  static @Nullable ShownRun among(
      @Nullable TestStatus test, List<Run> runs, Predicate<Stimulus> wanted) {
    if (test != null && test.phase().active()) {
      for (int i = test.open().size() - 1; i >= 0; i--) {
        LiveRun run = test.open().get(i);
        if (wanted.test(run.stimulus())) {
          return new ShownRun(
              run.stimulus(),
              run.settings(),
              run.result(),
              test.phase(),
              true,
              test.seconds(),
              null);
        }
      }
    }
    List<Run> saved = runs.stream().filter(run -> wanted.test(run.stimulus())).toList();
    return saved.stream()
        .filter(run -> run.decision() == Decision.PRESENT)
        .min(Comparator.comparingDouble(run -> run.stimulus().level().value()))
        .or(() -> saved.stream().reduce((earlier, later) -> later))
        .map(ShownRun::of)
        .orElse(null);
  }

  private static ShownRun of(Run run) {
    return new ShownRun(
        run.stimulus(), run.settings(), run.result(), Phase.FINISHED, run.automatic(), null, run);
  }
}
