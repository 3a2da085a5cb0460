package org.hearken.patients;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.jetbrains.annotations.ApiStatus;

/**
 * One sound at one level, and what came of it.
 *
 * @param loudConfirmed whether the operator confirmed a level above 80 dB
 * @param automatic whether an automatic test chose it, rather than the operator
 * @param result as the analysis gave it, which no review changes
 */
public record Run(
    UUID id,
    Instant startedAt,
    Stimulus stimulus,
    boolean loudConfirmed,
    boolean automatic,
    PatientState state,
    AnalysisSettings settings,
    int analysisVersion,
    RunResult result,
    RecordingFile recording,
    RunReview review) {

  public Ear ear() {
    return stimulus.ear();
  }

  /** The audiologist's decision where there is one, and otherwise the automatic one. */
  public Decision decision() {
    Overrule overrule = review.overrule();
    return overrule == null ? result.decision() : overrule.decision();
  }

  /** The audiologist's marks where there are any, and otherwise the automatic ones. */
  public List<Peak> peaks() {
    return Objects.requireNonNullElse(review.peaks(), result.peaks());
  }

  public Run withReview(RunReview other) {
    return new Run(
        id,
        startedAt,
        stimulus,
        loudConfirmed,
        automatic,
        state,
        settings,
        analysisVersion,
        result,
        recording,
        other);
  }

  /** A search leaves a level as soon as another would teach it more; such a run decides nothing. */
  @ApiStatus.Internal
  public boolean leftEarlyBySearch() {
    return automatic
        && stimulus instanceof Stimulus.Tone
        && result.grounds() == Grounds.TOO_FEW_SWEEPS
        && review.equals(RunReview.NONE);
  }
}
