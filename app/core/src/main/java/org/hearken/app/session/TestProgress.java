package org.hearken.app.session;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hearken.analysis.Continuation;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.Resumable;
import org.hearken.app.programme.SingleRun;
import org.hearken.app.programme.ThresholdProgramme;
import org.hearken.app.recording.EarlierPart;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Stimulus;

/**
 * What a test has done so far. It outlives a stop, so that the test can go on in a new recording
 * with every sweep that it had.
 */
final class TestProgress {
  private record Undecided(UUID runId, EarlierPart part) {}

  private final SessionLog log;
  private final Programme programme;
  private final Instant began = Instant.now();
  private final int runsBefore;
  private final Map<Integer, Undecided> undecided = new HashMap<>();
  private final Map<AudiogramPoint, Threshold> saved = new HashMap<>();
  private final Map<AudiogramPoint, Instant> repeated = new HashMap<>();
  private final Set<AudiogramPoint> yielded = new HashSet<>();
  private final List<Consumer<TestWrites>> toStore = new ArrayList<>();

  TestProgress(SessionLog log, Programme programme) {
    this.log = log;
    this.programme = programme;
    runsBefore = log.record().runs().size();
  }

  Programme programme() {
    return programme;
  }

  List<PointStatus> points() {
    return programme instanceof ThresholdProgramme search ? search.points() : List.of();
  }

  void leftUndecided(int trial, UUID runId, EarlierPart part) {
    undecided.put(trial, new Undecided(runId, part));
  }

  /** A run's earlier sweeps are in its new result, and must not be given to it a second time. */
  void savedAgain(Continuation from) {
    undecided
        .values()
        .removeIf(
            one ->
                one.part().recording().equals(from.recording())
                    && one.part().header().label().equals(from.label()));
  }

  Map<Integer, EarlierPart> carriedOn() {
    return undecided.entrySet().stream()
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, each -> each.getValue().part()));
  }

  /**
   * Not once one of its undecided runs has been judged, or carried on by itself. Nor once a run
   * since it began has turned out a mistake, which its search would still believe.
   */
  boolean canGoOn() {
    boolean unfinished =
        programme instanceof Resumable stopped ? stopped.unfinished() : !undecided.isEmpty();
    return unfinished
        && log.record().runs().stream().skip(runsBefore).noneMatch(Run::mistaken)
        && undecided.values().stream()
            .allMatch(one -> ContinuedRuns.untouched(one.runId(), log.record().runs()));
  }

  boolean willCarryOn(UUID runId) {
    return undecided.values().stream().anyMatch(one -> one.runId().equals(runId)) && canGoOn();
  }

  /** The same test, ready to play again. */
  TestProgress resumed(int presentations) {
    if (programme instanceof Resumable stopped) {
      stopped.resume();
      return this;
    }
    Undecided only = undecided.values().iterator().next();
    return carryingOn(
        log, ((SingleRun) programme).trial().stimulus(), only.runId(), only.part(), presentations);
  }

  /** A single run that begins with the sweeps of a stored one. */
  static TestProgress carryingOn(
      SessionLog log, Stimulus stimulus, UUID runId, EarlierPart part, int presentations) {
    SingleRun single = new SingleRun(stimulus, part.continued(), presentations);
    TestProgress progress = new TestProgress(log, single);
    progress.leftUndecided(single.trial().number(), runId, part);
    return progress;
  }

  void take(PointRequest request) {
    ThresholdProgramme search = (ThresholdProgramme) programme;
    AudiogramPoint point = request.point();
    LevelTally earlier =
        ThresholdResults.at(log.record(), point)
            .map(ThresholdResult::tally)
            .orElseGet(LevelTally::new);
    if (request.kind() == PointRequest.Kind.CONFIRM) {
      search.confirm(point, earlier);
    } else {
      // What the attempt so far has found must still be stored.
      search.skip(point);
      noteThresholds();
      search.repeat(point, earlier);
      repeated.put(point, Instant.now());
      saved.remove(point);
      yielded.remove(point);
    }
  }

  void skip(AudiogramPoint point) {
    if (programme instanceof ThresholdProgramme search) {
      search.skip(point);
    }
  }

  /** Leaves a point to a later test, whose result this one must not write over. */
  void yieldTo(PointRequest request) {
    skip(request.point());
    if (request.kind() == PointRequest.Kind.SEARCH) {
      yielded.add(request.point());
    }
  }

  /** Stores each threshold that has changed. A point that was never played has none. */
  List<PointStatus> saveThresholds(TestWrites writes) {
    List<PointStatus> points = noteThresholds();
    toStore.forEach(store -> store.accept(writes));
    toStore.clear();
    return points;
  }

  private List<PointStatus> noteThresholds() {
    List<PointStatus> points = points();
    for (PointStatus status : points) {
      Threshold threshold = status.threshold();
      AudiogramPoint point = status.point();
      if (threshold != null
          && status.sweeps() > 0
          && !yielded.contains(point)
          && !threshold.equals(saved.put(point, threshold))) {
        Instant since = repeated.getOrDefault(point, began);
        toStore.add(writes -> writes.put(threshold, since));
      }
    }
    return points;
  }
}
