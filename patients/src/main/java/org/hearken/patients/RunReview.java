package org.hearken.patients;

import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Peak;
import org.jspecify.annotations.Nullable;

/**
 * What an audiologist has made of a run.
 *
 * @param peaks the marks in place of the automatic ones, or null where those stand
 * @param mergeGroup shared by the repeats of one stimulus that are shown as one
 */
public record RunReview(
    @Nullable List<Peak> peaks, @Nullable Overrule overrule, @Nullable UUID mergeGroup) {
  public static final RunReview NONE = new RunReview(null, null, null);
}
