package org.hearken.patients;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Excludes runs or puts them down to the other ear, and takes that back, in one transaction. */
@ApiStatus.Internal
public final class Mistakes {
  private final Handle sql;
  private final UUID sessionId;

  Mistakes(Handle sql, UUID sessionId) {
    this.sql = sql;
    this.sessionId = sessionId;
  }

  /** Runs that are excluded already keep their own reason. */
  public void exclude(UUID runId, Mistake why) {
    if (run(runId).excluded()) {
      throw new RecordsException(Messages.of("exclude.already"));
    }
    List<Run> runs = within(runId, why).stream().filter(run -> !run.excluded()).toList();
    part(runs, false);
    revise(runs, was -> was.withMistakes(why, was.wrongEar()));
  }

  /** Lets the run count again, with all that were excluded with it. */
  public void include(UUID runId) {
    Mistake why = run(runId).review().exclusion();
    revise(
        where(run -> why != null && why.equals(run.review().exclusion())),
        was -> was.withMistakes(null, was.wrongEar()));
  }

  /** Runs for both ears at once stay as they are. */
  public void correctEar(UUID runId, Mistake why) {
    if (run(runId).ear() == Ear.BOTH) {
      throw new RecordsException(Messages.of("wrongEar.both"));
    }
    List<Run> runs = within(runId, why).stream().filter(run -> run.ear() != Ear.BOTH).toList();
    if (runs.stream().anyMatch(run -> run.review().wrongEar() != null)) {
      throw new RecordsException(Messages.of("wrongEar.already"));
    }
    Set<String> tests = recordings(runs);
    if (why.scope() == Mistake.Scope.TEST
        && where(run -> run.ear() != Ear.BOTH && tests.contains(run.recording().name())).size()
            > runs.size()) {
      throw new RecordsException(Messages.of("wrongEar.carriedOn"));
    }
    changeEars(runs, why.scope(), why);
  }

  /** Takes back this correction, for all the runs that it moved. */
  public void restoreEar(Mistake correction) {
    changeEars(where(run -> correction.equals(run.review().wrongEar())), correction.scope(), null);
  }

  private void changeEars(List<Run> runs, Mistake.Scope scope, @Nullable Mistake why) {
    if (scope != Mistake.Scope.RUN) {
      new SearchedResults(new ThresholdTable(sql), sessionId, all(), recordings(runs)).move();
    }
    part(runs, true);
    revise(runs, was -> was.withMistakes(was.exclusion(), why));
  }

  /** A run that was given more sweeps goes with all its parts, since they share sweeps. */
  private List<Run> within(UUID runId, Mistake why) {
    if (why.reason().isBlank()) {
      throw new RecordsException(Messages.of("mistake.reason"));
    }
    List<Run> all = all();
    Run chosen = run(runId);
    UUID group = chosen.review().mergeGroup();
    List<Run> shown =
        all.stream()
            .filter(
                run ->
                    run.id().equals(runId)
                        || (group != null && group.equals(run.review().mergeGroup())))
            .toList();
    Set<String> tests = recordings(shown);
    if (why.scope() == Mistake.Scope.TEST && tests.size() > 1) {
      throw new RecordsException(Messages.of("mistake.merged"));
    }
    List<Run> named =
        switch (why.scope()) {
          case RUN -> shown;
          case TEST -> all.stream().filter(run -> tests.contains(run.recording().name())).toList();
          case SESSION -> all;
        };
    Set<UUID> firstParts =
        named.stream().map(run -> firstPart(run, all).id()).collect(Collectors.toSet());
    List<Run> runs =
        all.stream().filter(run -> firstParts.contains(firstPart(run, all).id())).toList();
    // A test that is still going would store more runs and results behind these.
    if (why.scope() != Mistake.Scope.RUN
        && runs.stream().anyMatch(run -> run.recording().sha256().isEmpty())) {
      throw new RecordsException(Messages.of("mistake.running"));
    }
    return runs;
  }

  private static Run firstPart(Run run, List<Run> all) {
    return ContinuedRuns.earlierPart(run, all.subList(0, all.indexOf(run)))
        .map(part -> firstPart(part, all))
        .orElse(run);
  }

  /** Takes apart the merges of these runs. */
  private void part(List<Run> runs, boolean keepIfWhole) {
    Set<UUID> ids = runs.stream().map(Run::id).collect(Collectors.toSet());
    for (UUID group :
        runs.stream()
            .map(run -> run.review().mergeGroup())
            .filter(Objects::nonNull)
            .distinct()
            .toList()) {
      List<Run> members = where(run -> group.equals(run.review().mergeGroup()));
      if (!keepIfWhole || !members.stream().allMatch(run -> ids.contains(run.id()))) {
        revise(
            members, was -> new RunReview(was.peaks(), was.overrule(), null).withMistakesOf(was));
      }
    }
  }

  private void revise(List<Run> runs, UnaryOperator<RunReview> change) {
    Set<UUID> ids = runs.stream().map(Run::id).collect(Collectors.toSet());
    where(run -> ids.contains(run.id()))
        .forEach(run -> new RunTable(sql).store(run.id(), change.apply(run.review())));
  }

  private static Set<String> recordings(List<Run> runs) {
    return runs.stream().map(run -> run.recording().name()).collect(Collectors.toSet());
  }

  private Run run(UUID runId) {
    return where(run -> run.id().equals(runId)).stream()
        .findFirst()
        .orElseThrow(() -> new RecordsException(Messages.of("run.unknown")));
  }

  private List<Run> where(Predicate<Run> wanted) {
    return all().stream().filter(wanted).toList();
  }

  private List<Run> all() {
    return new RunTable(sql).of(sessionId);
  }
}
