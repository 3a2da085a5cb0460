package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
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

  /** The single run in hand, as a review has left it once it is saved; or else the last one. */
  static @Nullable ShownRun single(
      @Nullable RunStatus run, AnalysisSettings settings, LastRuns last) {
    Optional<Run> saved = last.that(one -> !one.automatic());
    if (run == null) {
      return saved.map(ShownRun::of).orElse(null);
    }
    Run same =
        saved
            .filter(one -> run.phase() == Phase.FINISHED && one.result().equals(run.result()))
            .orElse(null);
    return new ShownRun(
        run.request().stimulus(), settings, run.result(), run.phase(), false, run.seconds(), same);
  }

  /** The wanted run that had the latest sweep, whether it is still open or has been saved. */
  static @Nullable ShownRun latest(
      @Nullable TestStatus test, LastRuns last, Predicate<Stimulus> wanted) {
    return open(test, wanted)
        .or(() -> last.that(run -> wanted.test(run.stimulus())).map(ShownRun::of))
        .orElse(null);
  }

  /** The run that is open at one point, or else the one that its result rests on, or its last. */
  static @Nullable ShownRun evidence(
      @Nullable TestStatus test, LastRuns last, List<Run> evidence, Predicate<Stimulus> atPoint) {
    Predicate<Run> here = run -> atPoint.test(run.stimulus());
    return open(test, atPoint)
        .or(() -> new LastRuns(evidence).that(here).or(() -> last.that(here)).map(ShownRun::of))
        .orElse(null);
  }

  private static Optional<ShownRun> open(@Nullable TestStatus test, Predicate<Stimulus> wanted) {
    if (test == null || !test.phase().active()) {
      return Optional.empty();
    }
    return test.open().stream()
        .filter(run -> wanted.test(run.stimulus()))
        .reduce((earlier, later) -> later)
        .map(
            run ->
                new ShownRun(
                    run.stimulus(),
                    run.settings(),
                    run.result(),
                    test.phase(),
                    true,
                    test.seconds(),
                    null));
  }

  private static ShownRun of(Run run) {
    return new ShownRun(
        run.stimulus(), run.settings(), run.result(), Phase.FINISHED, run.automatic(), null, run);
  }
}
