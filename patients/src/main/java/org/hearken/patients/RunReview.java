package org.hearken.patients;

import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Peak;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What an audiologist has made of a run.
 *
 * @param peaks the marks in place of the automatic ones, or null where those stand
 * @param mergeGroup shared by the repeats of one stimulus that are shown as one
 * @param exclusion why the run counts for nothing, or null where it counts
 * @param wrongEar why it counts for the other ear than it was recorded as, or null
 */
public record RunReview(
    @Nullable List<Peak> peaks,
    @Nullable Overrule overrule,
    @Nullable UUID mergeGroup,
    @Nullable Mistake exclusion,
    @Nullable Mistake wrongEar) {
  public static final RunReview NONE = new RunReview(null, null, null);

  /** Of a run that was no mistake. */
  public RunReview(
      @Nullable List<Peak> peaks, @Nullable Overrule overrule, @Nullable UUID mergeGroup) {
    this(peaks, overrule, mergeGroup, null, null);
  }

  @ApiStatus.Internal
  public RunReview withMistakes(@Nullable Mistake excluded, @Nullable Mistake onWrongEar) {
    return new RunReview(peaks, overrule, mergeGroup, excluded, onWrongEar);
  }

  /** With the other's exclusion and correction of the ear. */
  @ApiStatus.Internal
  public RunReview withMistakesOf(RunReview other) {
    return withMistakes(other.exclusion, other.wrongEar);
  }
}
