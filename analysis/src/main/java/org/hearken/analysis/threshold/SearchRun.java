package org.hearken.analysis.threshold;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.DroppedSweep;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** What a search knows of one of its runs: the level, the count so far, and the decision. */
public final class SearchRun {
  private final double levelDb;
  private final AnalysisSettings settings;
  private final int maxPresentations;
  private int onTheirWay;
  private int judged;
  private int accepted;
  private int untimed;
  private @Nullable Decision decision;

  /** The settings must be sequential. */
  public SearchRun(double levelDb, AnalysisSettings settings, int maxPresentations) {
    this.levelDb = levelDb;
    this.settings = settings;
    this.maxPresentations = maxPresentations;
  }

  public double levelDb() {
    return levelDb;
  }

  public AnalysisSettings settings() {
    return settings;
  }

  /** False once it is decided, and while the sweeps on their way may be its last. */
  public boolean wantsStimulus() {
    return decision == null
        && judged + onTheirWay < maxPresentations
        && accepted + onTheirWay < settings.maxSweeps()
        && !settings.mayEndWithin(accepted, onTheirWay);
  }

  public void asked() {
    onTheirWay++;
  }

  public void withdrawn() {
    onTheirWay--;
  }

  /** Counts an outcome that {@code analysis} has taken already. */
  public void judged(SweepOutcome outcome, RunAnalysis analysis) {
    onTheirWay--;
    judged++;
    accepted += outcome instanceof Sweep ? 1 : 0;
    untimed +=
        outcome instanceof DroppedSweep drop && drop.reason() == DropReason.ONSET_UNKNOWN ? 1 : 0;
    if (decision == null && (analysis.finished() || judged >= maxPresentations)) {
      decision = analysis.result().decision();
    }
  }

  public boolean decided() {
    return decision != null;
  }

  public boolean is(Decision wanted) {
    return decision == wanted;
  }

  /** Counts this run, if it is decided. */
  @ApiStatus.Internal
  public void addTo(LevelTally tally) {
    if (decision != null) {
      tally.add(levelDb, decision);
    }
  }

  /** On a lossy link, sounds too quiet to see on the loop-back have no known onset. */
  boolean tooQuietToTime() {
    return untimed >= 3 && untimed > accepted;
  }

  int accepted() {
    return accepted;
  }
}
