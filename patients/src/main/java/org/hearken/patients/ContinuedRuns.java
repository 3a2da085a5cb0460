package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hearken.analysis.Continuation;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.jetbrains.annotations.ApiStatus;

/** A run that was given more sweeps is stored twice: as it first ended, and with all its sweeps. */
@ApiStatus.Internal
public final class ContinuedRuns {
  private ContinuedRuns() {}

  /** Without those that a later run has taken over, so that no sweep counts twice. */
  public static List<Run> latest(List<Run> runs) {
    Set<UUID> takenOver =
        runs.stream()
            .flatMap(run -> earlierPart(run, runs).stream())
            .map(Run::id)
            .collect(Collectors.toSet());
    return runs.stream().filter(run -> !takenOver.contains(run.id())).toList();
  }

  /** Those that results rest on: neither taken over nor excluded. */
  public static List<Run> counted(List<Run> runs) {
    return latest(runs).stream().filter(run -> !run.excluded()).toList();
  }

  /** The run whose sweeps this one began with. */
  public static Optional<Run> earlierPart(Run run, List<Run> runs) {
    Continuation from = run.settings().continues();
    return from == null
        ? Optional.empty()
        : runs.stream()
            .filter(other -> other.recording().name().equals(from.recording()))
            .filter(other -> other.stimulus().equals(run.stimulus()))
            .filter(other -> other.result().accepted() == from.sweeps())
            .filter(other -> other.result().decision() == Decision.INCONCLUSIVE)
            .reduce((earlier, later) -> later);
  }

  /** Whether more sweeps could decide it. */
  public static boolean canGoOn(Run run, List<Run> runs) {
    Grounds grounds = run.result().grounds();
    return (grounds == Grounds.TOO_FEW_SWEEPS || grounds == Grounds.TOO_NOISY)
        && run.result().accepted() > 0
        && run.settings().sequential()
        && run.settings().presentFloor() != null
        && untouched(run.id(), runs);
  }

  /** Whether it is as its test left it: not continued, merged, overruled or mistaken. */
  public static boolean untouched(UUID runId, List<Run> runs) {
    return latest(runs).stream()
        .anyMatch(
            run ->
                run.id().equals(runId)
                    && !run.mistaken()
                    && run.review().overrule() == null
                    && run.review().mergeGroup() == null);
  }
}
