package org.hearken.patients;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hearken.patients.access.Operator;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** What was changed in a session after it was signed, by whom and why. */
public record Amendment(Operator author, Instant at, String reason, List<Change> changes) {
  /** One thing that differs, with what it was before. */
  public sealed interface Change {}

  /** The session's comment. */
  public record OfComment(String before, String after) implements Change {}

  /** A run's marks, overrule, merging, exclusion or ear. */
  public record OfReview(UUID runId, RunReview before, RunReview after) implements Change {}

  /** A threshold, which is null before where the point had none. */
  public record OfThreshold(@Nullable Threshold before, Threshold after) implements Change {}

  /** A threshold whose point has no runs any more. */
  @ApiStatus.Internal
  public record Withdrawn(Threshold before) implements Change {}

  /** The session was another patient's. The number is empty once that patient is erased. */
  public record Moved(String fromRecordNumber) implements Change {}

  /** The patient's two records became one. The number is empty once that one is erased. */
  public record Merged(String intoRecordNumber) implements Change {}

  /** The differences between two states of one session. */
  static List<Change> between(SessionRecord before, SessionRecord after) {
    List<Change> changes = new ArrayList<>();
    if (!before.session().comment().equals(after.session().comment())) {
      changes.add(new OfComment(before.session().comment(), after.session().comment()));
    }
    for (int i = 0; i < before.runs().size(); i++) {
      Run was = before.runs().get(i);
      RunReview now = after.runs().get(i).review();
      if (!was.review().equals(now)) {
        changes.add(new OfReview(was.id(), was.review(), now));
      }
    }
    // Overruling a run can move a threshold that is worked out from the runs, so those count too.
    List<Threshold> earlier = Thresholds.of(before);
    List<Threshold> later = Thresholds.of(after);
    for (Threshold now : later) {
      Threshold was =
          earlier.stream().filter(one -> one.point().equals(now.point())).findFirst().orElse(null);
      if (!now.equals(was)) {
        changes.add(new OfThreshold(was, now));
      }
    }
    earlier.stream()
        .filter(was -> later.stream().noneMatch(now -> now.point().equals(was.point())))
        .forEach(was -> changes.add(new Withdrawn(was)));
    return changes;
  }
}
