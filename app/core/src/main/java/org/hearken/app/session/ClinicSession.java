package org.hearken.app.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hearken.acquisition.UnitMode;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.programme.AidedProgramme;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.SingleRun;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Estimate;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One patient's visit on one unit: refuses what is unsafe, and saves each result at once. */
public final class ClinicSession {
  private final SessionLog log;
  private final Protocol protocol;
  private final Booth booth;
  private final AllowedSounds allowed;
  private final TestQueue tests;
  private @Nullable ThresholdOrder lastSearch;

  /** Goes on with a session that is in the records, until the booth is closed. */
  public ClinicSession(
      Records records,
      Unsaved unsaved,
      UUID sessionId,
      Protocol protocol,
      Booth booth,
      List<SpeechSound> sounds) {
    this.protocol = protocol;
    this.booth = booth;

    log = new SessionLog(records, unsaved, sessionId);
    allowed = new AllowedSounds(booth, protocol, record().session().setup().calibrations(), sounds);
    tests = new TestQueue(log, protocol, booth, allowed);
    booth.afterClosing(log::close);
    booth.simulated().ifPresent(unit -> unit.seat(record().patient(), protocol.age()));
  }

  /** All that has been saved so far. */
  public SessionRecord record() {
    return log.record();
  }

  /** Once the booth is closed: how many of this workstation's tests the records still lack. */
  public int unfiledTests() {
    return log.unfiled();
  }

  /** Reads again what a review has changed. */
  public void reload() {
    log.reload();
  }

  public Protocol protocol() {
    return protocol;
  }

  public Booth booth() {
    return booth;
  }

  /** Those that are calibrated. */
  public List<Transducer> transducers() {
    return allowed.transducers();
  }

  /** Those that are calibrated. */
  public List<String> speechSounds() {
    return allowed.speechSounds();
  }

  /** If so, there is no masking either. */
  public boolean oneEarAtATime() {
    return booth.connection().oneEarAtATime();
  }

  /** Stores the impedances that the operator goes on with, and ends their measurement. */
  public void acceptImpedances(Impedances impedances, boolean poorConfirmed) {
    if (impedances.anyPoor() && !poorConfirmed) {
      throw new SessionException(Messages.of("impedance.unconfirmed"));
    }
    booth.silence();
    ImpedanceCheck check = new ImpedanceCheck(Instant.now(), impedances, impedances.anyPoor());
    log.change((records, id) -> records.add(id, check));
    tests.impedancesAccepted();
    booth.simulated().ifPresent(unit -> unit.flipSwitch(UnitMode.RECORD));
  }

  public void setComment(String comment) {
    log.change((records, id) -> records.setComment(id, comment));
  }

  /** Throws what starting this stimulus would, if it were confirmed. */
  public void check(Stimulus stimulus) {
    allowed.check(stimulus, true);
  }

  /** Starts a run, or throws and plays nothing. */
  public void start(RunRequest request) {
    Stimulus stimulus = request.stimulus();
    allowed.check(stimulus, request.loudConfirmed());
    AnalysisSettings settings = Advice.settingsFor(stimulus, protocol, record());
    Programme single = new SingleRun(stimulus, settings, protocol.maxPresentations());
    tests.begin(
        new TestQueue.Entry(
            request, stimulus, request.loudConfirmed(), new TestProgress(log, single)),
        request.state());
  }

  /** Not where the run is part of a stopped test, which would lose its place by it. */
  public boolean canAddSweeps(Run run) {
    return ContinuedRuns.canGoOn(run, record().runs()) && !tests.awaitsStart(run.id());
  }

  /**
   * Adds sweeps to an undecided run, in two steps. Calling the result reads the run's sweeps from
   * its recording, which takes a moment. Running what that gives starts a single run which carries
   * them on, unless the sound has been stopped since this was asked for.
   */
  public Callable<Runnable> addedSweeps(Run run, PatientState state, boolean loudConfirmed) {
    Consumer<Runnable> unlessStopped = tests.unlessStopped();
    return () -> {
      allowed.check(run.stimulus(), loudConfirmed);
      TestProgress progress =
          TestProgress.carryingOn(
              log, run.stimulus(), run.id(), log.sweepsOf(run), protocol.maxPresentations());
      TestQueue.Entry entry =
          new TestQueue.Entry(run.id(), run.stimulus(), loudConfirmed, progress);
      return () ->
          unlessStopped.accept(
              () -> {
                log.requireCanGoOn(run);
                tests.begin(entry, state);
              });
    };
  }

  /**
   * Starts an automatic audiogram, or throws and plays nothing. One that was stopped goes on, and
   * points that are finished are left as they are.
   */
  public void startThresholds(ThresholdOrder order, PatientState state) {
    allowed.check(order, record().patient());
    tests.start(order, () -> tests.audiogram(order, remaining(order)), state);
    lastSearch = order;
  }

  /** Starts a grid of speech sounds or goes on with a stopped one, or throws and plays nothing. */
  public void startAided(AidedOrder order, PatientState state) {
    allowed.check(order);
    tests.start(
        order,
        () ->
            new TestQueue.Entry(
                order,
                order.cells().get(0),
                order.loudConfirmed(),
                new TestProgress(log, new AidedProgramme(order, protocol, tests.seed()))),
        state);
  }

  public void pause() {
    booth.order(test -> test.pause(null));
  }

  public void resume() {
    resume(latestState());
  }

  /** Goes on with a test that is paused, or {@link #held}. */
  public void resume(PatientState state) {
    tests.resume(state);
  }

  public void stop() {
    tests.stop();
  }

  /**
   * Saves the test in progress and frees the unit, as for an impedance check, until it is resumed.
   */
  public void hold() {
    tests.hold();
  }

  /** Whether a test is waiting to be resumed after {@link #hold}. */
  public boolean held() {
    return tests.held();
  }

  /** Gives up on a point of the audiogram in progress. */
  public void skip(AudiogramPoint point) {
    tests.skip(point);
  }

  /** Searches for a point afresh, as it was last ordered. */
  public void repeat(AudiogramPoint point) {
    ThresholdOrder last = lastSearch;
    ThresholdOrder like =
        last != null && last.transducer() == point.transducer()
            ? last
            : new ThresholdOrder(
                List.of(),
                List.of(),
                point.transducer(),
                protocol.search(),
                LevelLimits.CONFIRM_ABOVE,
                false,
                !oneEarAtATime());
    repeat(point, like.only(point.ear(), point.hz()), latestState());
  }

  /**
   * Searches for a point afresh: within the audiogram in progress, or else under this order. Its
   * threshold stands until there is a new one, and is then kept beside it.
   */
  public void repeat(AudiogramPoint point, ThresholdOrder order, PatientState state) {
    request(PointRequest.Kind.SEARCH, List.of(point), order, state);
  }

  /** Gathers the repeat and the absent run that each of these thresholds still lacks. */
  public void confirm(List<AudiogramPoint> points, ThresholdOrder order, PatientState state) {
    List<AudiogramPoint> lacking =
        ThresholdResults.of(record()).stream()
            .filter(ThresholdResult::confirmable)
            .map(ThresholdResult::point)
            .filter(points::contains)
            .toList();
    if (lacking.isEmpty()) {
      throw new SessionException(Messages.of("confirm.nothing"));
    }
    request(PointRequest.Kind.CONFIRM, lacking, order, state);
  }

  /** Stores the audiologist's own estimate, and ends the search for that point. */
  public void overrule(AudiogramPoint point, Estimate estimate, String reason) {
    log.overrule(point, new Threshold.Overruling(estimate, reason, Instant.now()));
    skip(point);
  }

  /** Changes the state that is saved with the runs in progress. */
  public void noteState(PatientState state) {
    tests.current().ifPresent(test -> test.noteState(state));
  }

  public boolean busy() {
    return tests.busy();
  }

  /** The latest test, if it is a single run. */
  public Optional<RunStatus> run() {
    return tests.current().flatMap(ClinicTest::run);
  }

  /**
   * What {@link #run} is analysed by. A run that is given more sweeps may pass the protocol's last
   * look.
   */
  public Optional<AnalysisSettings> runSettings() {
    return tests.current().flatMap(ClinicTest::runSettings);
  }

  /** The latest test, if it is an automatic one. */
  public Optional<TestStatus> test() {
    return tests.current().filter(ClinicTest::automatic).map(ClinicTest::status);
  }

  /** What spoils the signal of the latest test, or did when it ended. */
  public List<Finding> interference() {
    return tests.current().map(ClinicTest::interference).orElse(List.of());
  }

  /** The latest test's recording, which may still be growing. */
  public Optional<Path> recording() {
    return tests.current().map(ClinicTest::file);
  }

  public DbHl suggestedLevel(Ear ear, Transducer transducer, int hz) {
    return Advice.nextLevel(new AudiogramPoint(ear, transducer, hz), protocol, record());
  }

  /** The noise for the other ear, if that ear could be the one that answers. */
  public Optional<DbHl> suggestedMasker(Stimulus.Tone tone) {
    return Advice.masker(tone, allowed, record());
  }

  /** Where the noise that this tone needs cannot be given: why, and what to do instead. */
  public Optional<String> maskingObstacle(Stimulus.Tone tone) {
    return suggestedMasker(tone).flatMap(needed -> Advice.obstacle(tone, needed, allowed));
  }

  private void request(
      PointRequest.Kind kind,
      List<AudiogramPoint> points,
      ThresholdOrder order,
      PatientState state) {
    if (!order.points().containsAll(points)) {
      throw new SessionException(Messages.of("search.notOrdered"));
    }
    allowed.check(order, record().patient());
    tests.request(
        points.stream().map(point -> new PointRequest(kind, point)).toList(), order, state);
  }

  private List<PointRequest> remaining(ThresholdOrder order) {
    List<PointRequest> requests =
        PointRequest.remaining(order, allowed, protocol.confirm(), record());
    if (requests.isEmpty()) {
      throw new SessionException(Messages.of("search.allFinished"));
    }
    return requests;
  }

  private PatientState latestState() {
    return tests.current().map(ClinicTest::state).orElse(PatientState.AWAKE);
  }
}
