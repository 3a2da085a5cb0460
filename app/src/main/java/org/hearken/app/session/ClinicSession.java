package org.hearken.app.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.acquisition.UnitMode;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.programme.AidedProgramme;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.SingleRun;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.programme.ThresholdProgramme;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/** One patient's visit on one unit: refuses what is unsafe, and saves each result at once. */
public final class ClinicSession {
  private final SessionLog log;
  private final Protocol protocol;
  private final Booth booth;
  private final Repertoire repertoire;
  private volatile boolean impedancesAccepted;
  private volatile @Nullable ClinicTest current;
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
    repertoire = new Repertoire(booth, protocol, record().session().setup().calibrations(), sounds);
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
    return record().session().setup().calibrations().stream()
        .map(one -> one.coupler().transducer())
        .toList();
  }

  /** Those that are calibrated. */
  public List<String> speechSounds() {
    return repertoire.speechSounds();
  }

  /** If so, there is no masking either. */
  public boolean oneEarAtATime() {
    return booth.rig().oneEarAtATime();
  }

  /** Stores the impedances that the operator goes on with, and ends their measurement. */
  public void acceptImpedances(Impedances impedances, boolean poorConfirmed) {
    if (impedances.anyPoor() && !poorConfirmed) {
      throw new SessionException(Messages.of("impedance.unconfirmed"));
    }
    booth.silence();
    ImpedanceCheck check = new ImpedanceCheck(Instant.now(), impedances, impedances.anyPoor());
    log.change((records, id) -> records.add(id, check));
    impedancesAccepted = true;
    booth.simulated().ifPresent(unit -> unit.flipSwitch(UnitMode.RECORD));
  }

  public void setComment(String comment) {
    log.change((records, id) -> records.setComment(id, comment));
  }

  /** Throws what starting this stimulus would, if it were confirmed. */
  public void check(Stimulus stimulus) {
    repertoire.check(stimulus, true);
  }

  /** Starts a run, or throws and plays nothing. */
  public void start(RunRequest request) {
    Stimulus stimulus = request.stimulus();
    repertoire.check(stimulus, request.loudConfirmed());
    AnalysisSettings settings = Advice.settingsFor(stimulus, protocol, record());
    begin(
        new SingleRun(stimulus, settings, protocol.maxPresentations()),
        stimulus,
        request.state(),
        request.loudConfirmed());
  }

  /** Starts an automatic audiogram, or throws and plays nothing. */
  public void startThresholds(ThresholdOrder order, PatientState state) {
    repertoire.check(order, record().patient());
    begin(
        new ThresholdProgramme(
            order, protocol, repertoire::playable, transducers(), Thresholds.of(record()), seed()),
        order.quietest().get(0),
        state,
        order.loudConfirmed());
    lastSearch = order;
  }

  /** Starts a grid of speech sounds, or throws and plays nothing. */
  public void startAided(AidedOrder order, PatientState state) {
    repertoire.check(order);
    begin(
        new AidedProgramme(order, protocol, seed()),
        order.cells().get(0),
        state,
        order.loudConfirmed());
  }

  public void pause() {
    booth.order(test -> test.pause(null));
  }

  public void resume() {
    booth.order(TestActivity::resume);
  }

  public void stop() {
    booth.silence();
  }

  /** Gives up on a point of the audiogram in progress. */
  public void skip(AudiogramPoint point) {
    searching(point)
        .ifPresent(test -> booth.order(activity -> activity.change(() -> test.skip(point))));
  }

  /** Searches for a point afresh: within the audiogram in progress, or else by itself. */
  public void repeat(AudiogramPoint point) {
    Optional<ClinicTest> search = searching(point);
    if (search.isPresent()) {
      booth.order(activity -> activity.change(() -> search.get().repeat(point)));
      return;
    }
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
    startThresholds(
        like.only(point.ear(), point.hz()),
        Optional.ofNullable(current).map(ClinicTest::state).orElse(PatientState.AWAKE));
  }

  /** Stores the audiologist's own estimate, and ends the search for that point. */
  public void overrule(AudiogramPoint point, Estimate estimate, String reason) {
    log.overrule(point, new Threshold.Overruling(estimate, reason, Instant.now()));
    skip(point);
  }

  /** Changes the state that is saved with the runs in progress. */
  public void noteState(PatientState state) {
    Optional.ofNullable(current).ifPresent(test -> test.noteState(state));
  }

  public boolean busy() {
    return Optional.ofNullable(current).filter(test -> test.status().phase().active()).isPresent();
  }

  /** The latest test, if it is a single run. */
  public Optional<RunStatus> run() {
    return Optional.ofNullable(current).flatMap(ClinicTest::run);
  }

  /** The latest test, if it is an automatic one. */
  public Optional<TestStatus> test() {
    return Optional.ofNullable(current).filter(ClinicTest::automatic).map(ClinicTest::status);
  }

  /** What spoils the signal of the latest test, or did when it ended. */
  public List<Finding> interference() {
    return Optional.ofNullable(current).map(ClinicTest::interference).orElse(List.of());
  }

  /** The latest test's recording, which may still be growing. */
  public Optional<Path> recording() {
    return Optional.ofNullable(current).map(ClinicTest::file);
  }

  public DbHl suggestedLevel(Ear ear, Transducer transducer, int hz) {
    return Advice.nextLevel(new AudiogramPoint(ear, transducer, hz), protocol, record());
  }

  /** The noise for the other ear, if that ear could be the one that answers. */
  public Optional<DbHl> suggestedMasker(Stimulus.Tone tone) {
    return Advice.masker(tone, repertoire, record());
  }

  /** Where the noise that this tone needs cannot be given: why, and what to do instead. */
  public Optional<String> maskingObstacle(Stimulus.Tone tone) {
    return suggestedMasker(tone).flatMap(needed -> Advice.obstacle(tone, needed, repertoire));
  }

  private void begin(
      Programme programme, Stimulus typical, PatientState state, boolean loudConfirmed) {
    if (busy()) {
      throw new SessionException(Messages.of("run.busy"));
    }
    if (!impedancesAccepted) {
      throw new SessionException(Messages.of("run.noImpedance"));
    }
    ClinicTest test = new ClinicTest(log, programme, state, loudConfirmed);
    booth.simulated().ifPresent(unit -> unit.fit(typical));
    Schedule schedule = protocol.schedule(booth.rig().audioRateHz(), seed());
    booth.run(
        new TestPlan(
            programme,
            repertoire.voice(loudConfirmed),
            schedule,
            protocol.analysis(),
            record().patient().hasImplant(),
            false,
            booth.choice().simulated(),
            test.file()),
        test);
    current = test;
  }

  private Optional<ClinicTest> searching(AudiogramPoint point) {
    return Optional.ofNullable(current)
        .filter(
            test ->
                busy()
                    && test.status().points().stream().anyMatch(one -> one.point().equals(point)));
  }

  /** Repeatable, and different for each test of a session. */
  private long seed() {
    return record().runs().size();
  }
}
