package org.hearken.app.programme;

import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Continuation;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.stimulus.Stimulus;

/** One stimulus until there is a decision, or until it has been played as often as it may be. */
public final class SingleRun implements Programme {
  private final Trial trial;
  private final int presentations;
  private final Consumer<SweepOutcome> outcomes;
  private int issued;
  private int judged;
  private int accepted;
  private boolean ended;

  public SingleRun(Stimulus stimulus, AnalysisSettings settings, int presentations) {
    this(stimulus, settings, presentations, outcome -> {});
  }

  /** One that tells what became of each presentation. */
  public SingleRun(
      Stimulus stimulus,
      AnalysisSettings settings,
      int presentations,
      Consumer<SweepOutcome> outcomes) {
    this.outcomes = outcomes;
    trial = new Trial(1, stimulus, settings);
    this.presentations = presentations;
    Continuation earlier = settings.continues();
    accepted = earlier == null ? 0 : earlier.sweeps();
  }

  public Trial trial() {
    return trial;
  }

  @Override
  public Optional<Trial> next() {
    if (ended
        || issued == presentations
        || trial.settings().mayEndWithin(accepted, issued - judged)) {
      return Optional.empty();
    }
    issued++;
    return Optional.of(trial);
  }

  @Override
  public void judged(Trial judgedTrial, SweepOutcome outcome, RunAnalysis run) {
    outcomes.accept(outcome);
    judged++;
    accepted += outcome instanceof Sweep ? 1 : 0;
    ended |= run.finished() || judged == presentations;
  }

  @Override
  public void withdrawn(Trial withdrawnTrial) {
    issued--;
  }

  @Override
  public boolean closed(Trial asked) {
    return ended;
  }

  @Override
  public boolean over() {
    return ended;
  }

  @Override
  public void stop() {
    ended = true;
  }
}
