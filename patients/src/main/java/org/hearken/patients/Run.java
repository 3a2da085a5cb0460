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
import org.jspecify.annotations.Nullable;

/**
 * One sound at one level, and what came of it.
 *
 * @param stimulus with the ear that it now counts for, which the review may have corrected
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

  /** The stimulus as the recording names it, whatever ear it has been put down to since. */
  @ApiStatus.Internal
  public Stimulus asRecorded() {
    return review.wrongEar() == null ? stimulus : inOtherEar(stimulus);
  }

  @ApiStatus.Internal
  public boolean excluded() {
    return review.exclusion() != null;
  }

  /** Whether it has been excluded, or put down to the other ear. */
  @ApiStatus.Internal
  public boolean mistaken() {
    return excluded() || review.wrongEar() != null;
  }

  private static Stimulus inOtherEar(Stimulus sound) {
    Ear ear = sound.ear().other();
    return sound.match(
        tone -> new Stimulus.Tone(ear, tone.transducer(), tone.hz(), tone.level(), tone.masker()),
        speech -> new Stimulus.Speech(ear, speech.sound(), speech.level(), speech.aided()));
  }

  /** The stimulus follows the review's correction of the ear. */
  public Run withReview(RunReview other) {
    return new Run(
        id,
        startedAt,
        other.wrongEar() == null ? asRecorded() : inOtherEar(asRecorded()),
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
        && review.withMistakes(null, null).equals(RunReview.NONE)
        && !alone(review.exclusion())
        && !alone(review.wrongEar());
  }

  private static boolean alone(@Nullable Mistake mistake) {
    return mistake != null && mistake.scope() == Mistake.Scope.RUN;
  }
}
