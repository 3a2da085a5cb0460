package org.hearken.patients;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hearken.analysis.threshold.SearchKind;
import org.jspecify.annotations.Nullable;

/**
 * One point of an audiogram.
 *
 * @param search null where the operator chose the levels
 * @param crossHearing whether the other ear could be the one that answered
 * @param overruling the audiologist's estimate, which is kept beside the automatic one
 * @param earlier the results that this one has replaced, oldest first
 * @param recordings the tests that gave it, named only while a correction of the ear has put it
 *     among another test's earlier results
 */
public record Threshold(
    AudiogramPoint point,
    @Nullable SearchKind search,
    Estimate automatic,
    boolean masked,
    boolean crossHearing,
    @Nullable Overruling overruling,
    List<Threshold> earlier,
    List<String> recordings) {
  public Threshold {
    earlier = List.copyOf(Objects.requireNonNullElse(earlier, List.of()));
    recordings = List.copyOf(Objects.requireNonNullElse(recordings, List.of()));
  }

  /** One that is where its search stored it. */
  public Threshold(
      AudiogramPoint point,
      @Nullable SearchKind search,
      Estimate automatic,
      boolean masked,
      boolean crossHearing,
      @Nullable Overruling overruling,
      List<Threshold> earlier) {
    this(point, search, automatic, masked, crossHearing, overruling, earlier, List.of());
  }

  /** One that has replaced no other. */
  public Threshold(
      AudiogramPoint point,
      @Nullable SearchKind search,
      Estimate automatic,
      boolean masked,
      boolean crossHearing,
      @Nullable Overruling overruling) {
    this(point, search, automatic, masked, crossHearing, overruling, List.of());
  }

  /**
   * An audiologist's estimate, and why.
   *
   * @param accepted what in the runs contradicted the estimate when it was given
   */
  public record Overruling(
      Estimate estimate, String reason, Instant at, List<ThresholdConflict> accepted) {
    public Overruling {
      accepted = List.copyOf(Objects.requireNonNullElse(accepted, List.of()));
    }

    /** One that accepts no conflict. */
    public Overruling(Estimate estimate, String reason, Instant at) {
      this(estimate, reason, at, List.of());
    }
  }

  static Threshold untested(AudiogramPoint point) {
    return new Threshold(point, null, new Estimate.Inconclusive(), false, false, null);
  }

  /** The audiologist's estimate where there is one, and otherwise the automatic one. */
  public Estimate estimate() {
    return overruling == null ? automatic : overruling.estimate();
  }

  public Threshold overruled(@Nullable Overruling by) {
    return new Threshold(point, search, automatic, masked, crossHearing, by, earlier);
  }

  /**
   * What stands once a search that {@code began} then has given {@code next}. A search that did not
   * finish replaces nothing that did, and whatever is replaced is kept.
   */
  Threshold followedBy(Threshold next, Instant began) {
    boolean overruledSince = overruling != null && !overruling.at().isBefore(began);
    boolean settled = automatic.finished() || (overruling != null && !overruledSince);
    boolean lessKnown =
        next.automatic instanceof Estimate.Inconclusive && automatic instanceof Estimate.Found;
    if ((settled && !next.automatic.finished()) || lessKnown) {
      return this;
    }
    List<Threshold> kept = new ArrayList<>(earlier);
    Overruling replaced = overruledSince ? null : overruling;
    if (replaced != null || (automatic.finished() && !automatic.equals(next.automatic))) {
      kept.add(new Threshold(point, search, automatic, masked, crossHearing, replaced));
    }
    return new Threshold(
        point,
        next.search,
        next.automatic,
        next.masked,
        next.crossHearing,
        overruledSince ? overruling : null,
        kept);
  }
}
