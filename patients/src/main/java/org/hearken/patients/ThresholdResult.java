package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.stimulus.DbHl;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A point of the audiogram as its runs now stand, which is what every screen, page and export
 * shows.
 *
 * @param status null where there is no threshold
 * @param conflicts what contradicts this result, or the search's, and nobody has settled
 * @param searched what the search gave, if the runs have since moved the result away from it
 * @param runs those that count at this point, loudest first
 */
@ApiStatus.Internal
public record ThresholdResult(
    Threshold threshold,
    @Nullable ThresholdStatus status,
    List<ThresholdConflict> conflicts,
    @Nullable Estimate searched,
    List<Run> runs) {

  public AudiogramPoint point() {
    return threshold.point();
  }

  public Estimate estimate() {
    return threshold.estimate();
  }

  /** Whether only a request to repeat it may search this point again. */
  public boolean finished() {
    return threshold.overruling() != null || estimate().finished();
  }

  /** Whether further runs could confirm it, or settle a conflict. */
  public boolean confirmable() {
    return threshold.overruling() == null
        && (!conflicts.isEmpty() || (status != null && status != ThresholdStatus.CONFIRMED));
  }

  /** The level of the response, or the loudest without one. Empty where it is inconclusive. */
  public Optional<DbHl> level() {
    if (estimate() instanceof Estimate.Found found) {
      return Optional.of(found.measured());
    }
    return estimate() instanceof Estimate.NoResponse none
        ? Optional.of(none.loudest())
        : Optional.empty();
  }

  /** The runs at {@link #level} that say what it does. An audiologist's estimate may have none. */
  public List<Run> evidence() {
    Decision wanted = estimate() instanceof Estimate.Found ? Decision.PRESENT : Decision.ABSENT;
    return level().map(at -> decided(wanted, at.value())).orElse(List.of());
  }

  /** The absent runs next below a threshold's response. */
  public List<Run> absentBelow() {
    return estimate() instanceof Estimate.Found found
        ? tally()
            .absentUnder(found.measured().value())
            .map(db -> decided(Decision.ABSENT, db))
            .orElse(List.of())
        : List.of();
  }

  /**
   * The level at which the runs show the response, which is not so for every audiologist's
   * estimate.
   */
  public Optional<DbHl> responseShown() {
    return level()
        .filter(at -> estimate() instanceof Estimate.Found && tally().present(at.value()));
  }

  private List<Run> decided(Decision decision, double levelDb) {
    return new LevelSeries(runs)
        .at(levelDb).stream().filter(run -> run.decision() == decision).toList();
  }

  /** What in the runs would contradict another estimate. */
  public List<ThresholdConflict> against(Estimate other) {
    return new PointRuns(runs).against(other);
  }

  public LevelTally tally() {
    return new PointRuns(runs).tally();
  }
}
