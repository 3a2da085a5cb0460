package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.SingleRun;
import org.hearken.app.recording.EarlierPart;
import org.hearken.app.recovery.RunNote;
import org.hearken.app.recovery.TestNote;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** A patient's test in progress: saves each run and threshold at once, and shows how it stands. */
final class ClinicTest implements TestObserver {
  /** Making a real one would derive its boundary, which is too slow for a window's poll. */
  private static final RunResult NO_SWEEPS =
      new RunResult(
          Grounds.TOO_FEW_SWEEPS,
          0,
          0,
          Map.of(),
          null,
          null,
          null,
          List.of(),
          Waveform.EMPTY,
          Waveform.EMPTY,
          Waveform.EMPTY,
          List.of());

  private final SessionLog log;
  private final TestWrites writes;
  private final TestProgress progress;
  private final Programme programme;
  private final boolean loudConfirmed;
  private final Consumer<TestStatus> ended;
  private final String fileName = UUID.randomUUID() + ".bdf";

  private final Map<String, RunNote> notes = new LinkedHashMap<>();

  private volatile PatientState state;
  private volatile TestStatus status;
  private volatile @Nullable RunResult lastSaved;
  private volatile List<Finding> interference = List.of();
  private List<LiveRun> shown = List.of();
  private boolean stale = true;

  ClinicTest(
      SessionLog log,
      TestProgress progress,
      PatientState state,
      boolean loudConfirmed,
      Consumer<TestStatus> ended) {
    this.log = log;
    writes = new TestWrites(log);
    this.progress = progress;
    this.state = state;
    this.loudConfirmed = loudConfirmed;
    this.ended = ended;
    programme = progress.programme();
    status = new TestStatus(Phase.CHECKING, 0, null, List.of(), progress.points());
  }

  boolean automatic() {
    return !(programme instanceof SingleRun);
  }

  boolean anyBegun() {
    return !notes.isEmpty();
  }

  Path file() {
    return log.recordingsFolder().resolve(fileName);
  }

  TestStatus status() {
    return status;
  }

  List<Finding> interference() {
    return interference;
  }

  @Override
  public void interference(List<Finding> findings) {
    interference = findings;
  }

  PatientState state() {
    return state;
  }

  void noteState(PatientState noted) {
    state = status.phase().active() ? noted : state;
  }

  Optional<AnalysisSettings> runSettings() {
    return programme instanceof SingleRun single
        ? Optional.of(single.trial().settings())
        : Optional.empty();
  }

  /** Empty for an automatic test. */
  Optional<RunStatus> run() {
    if (!(programme instanceof SingleRun single)) {
      return Optional.empty();
    }
    TestStatus now = status;
    RunResult result =
        Optional.ofNullable(lastSaved)
            .or(() -> now.open().stream().map(LiveRun::result).findFirst())
            .orElse(NO_SWEEPS);
    return Optional.of(
        new RunStatus(
            new RunRequest(single.trial().stimulus(), state, loudConfirmed),
            now.phase(),
            result,
            now.seconds(),
            now.problem()));
  }

  void change(Consumer<TestProgress> change) {
    change.accept(progress);
    stale = true;
  }

  @Override
  public boolean failed() {
    return writes.failed();
  }

  @Override
  public void changed(Phase phase, List<LiveRun> open, double seconds, @Nullable String problem) {
    List<PointStatus> points = status.points();
    // This is called for every packet, and the search moves only with a sweep or an order.
    // A sweep's result is shown at once; the points, which may have to be saved, follow a packet
    // later.
    boolean moved = presented(open) != presented(shown);
    shown = open;
    stale |= moved;
    if (phase != status.phase() || (stale && !moved)) {
      stale = false;
      points = phase == Phase.FAILED ? progress.points() : progress.saveThresholds(writes);
    }
    List<LiveRun> unsaved = Stream.concat(writes.unstored().stream(), open.stream()).toList();
    // A test has ended only once the record holds all of it.
    status =
        new TestStatus(
            phase.active() ? phase : Phase.FINISHING,
            seconds,
            phase.active() ? problem : null,
            unsaved,
            points);
    if (!phase.active()) {
      log.later(() -> end(phase, problem));
    }
  }

  private void end(Phase played, @Nullable String problem) {
    Phase phase = failed() ? Phase.FAILED : played;
    log.unsaved().ended(fileName, phase == Phase.FINISHED);
    status =
        new TestStatus(
            phase, status.seconds(), writes.explain(problem), List.of(), status.points());
    ended.accept(status);
  }

  @Override
  public void began(String label, Stimulus stimulus) throws IOException {
    notes.put(
        label,
        RunNote.of(
            label,
            stimulus,
            loudConfirmed && LevelLimits.needsConfirmation(stimulus),
            automatic(),
            state));
    log.unsaved()
        .note(new TestNote(log.record().session().id(), fileName, List.copyOf(notes.values())));
  }

  @Override
  public void save(String label, LiveRun live) {
    Run run =
        Objects.requireNonNull(notes.get(label))
            .withState(state)
            .toRun(live.settings(), live.result(), fileName);
    writes.add(run, live);
    Optional.ofNullable(live.settings().continues()).ifPresent(progress::savedAgain);
    lastSaved = live.result();
    stale = true;
  }

  @Override
  public void undecided(int trial, EarlierPart part) {
    progress.leftUndecided(
        trial, Objects.requireNonNull(notes.get(part.header().label())).id(), part);
  }

  @Override
  public void seal() {
    progress.saveThresholds(writes);
    writes.seal(file(), fileName);
  }

  private static int presented(List<LiveRun> runs) {
    return runs.stream().mapToInt(run -> run.result().presented() + 1).sum();
  }
}
