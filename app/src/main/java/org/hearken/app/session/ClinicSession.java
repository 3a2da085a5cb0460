package org.hearken.app.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recording.RunHeader;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.jspecify.annotations.Nullable;

/** One patient's visit on one unit: refuses what is unsafe, and saves each result at once. */
public final class ClinicSession {
  private final Records records;
  private final Protocol protocol;
  private final Booth booth;
  private volatile SessionRecord record;
  private volatile @Nullable CurrentRun current;

  /** Stores the session. */
  public ClinicSession(
      Records records, Patient patient, Protocol protocol, Booth booth, Calibration calibration) {
    this.records = records;
    this.protocol = protocol;
    this.booth = booth;
    DeviceChoice device = booth.choice();
    Setup setup =
        new Setup(
            protocol.name(),
            Assets.json(protocol),
            device.name(),
            device.uri(),
            Assets.json(booth.rig().profile()),
            calibration,
            device.simulated());
    Session session = new Session(UUID.randomUUID(), patient.id(), Instant.now(), setup, "");
    records.add(session);
    record = records.session(session.id());
  }

  /** All that has been saved so far. */
  public SessionRecord record() {
    return record;
  }

  public Protocol protocol() {
    return protocol;
  }

  public Booth booth() {
    return booth;
  }

  /** Stores the impedances that the operator goes on with, and ends their measurement. */
  public void acceptImpedances(Impedances impedances, boolean poorConfirmed) {
    if (impedances.anyPoor() && !poorConfirmed) {
      throw new SessionException(Messages.of("impedance.unconfirmed"));
    }
    booth.silence();
    ImpedanceCheck check = new ImpedanceCheck(Instant.now(), impedances, impedances.anyPoor());
    change(id -> records.add(id, check));
  }

  public void setComment(String comment) {
    change(id -> records.setComment(id, comment));
  }

  /** Starts a run, or throws and plays nothing. */
  public void start(RunRequest request) {
    if (run().filter(status -> status.phase().active()).isPresent()) {
      throw new SessionException(Messages.of("run.busy"));
    }
    if (record.impedanceChecks().isEmpty()) {
      throw new SessionException(Messages.of("run.noImpedance"));
    }
    protocol.limits().check(request.level(), request.loudConfirmed());
    Setup setup = record.session().setup();
    DbFs level = setup.calibration().toDbFs(request.ear(), request.hz(), request.level());
    int rateHz = booth.rig().rateHz();
    Sound sound = Sound.in(request.ear(), protocol.burst(request.hz()).render(rateHz, level));
    String label = Labels.tone(request.ear(), request.hz(), request.level().value(), "dB HL");
    RunHeader header =
        new RunHeader(label, protocol.analysis(), RunResult.ANALYSIS_VERSION, setup.simulated());
    CurrentRun run = new CurrentRun(request, header.settings());
    Schedule schedule = protocol.schedule(rateHz, record.runs().size());
    Path file = records.recordingsFolder().resolve(run.fileName());
    booth.run(
        new RunPlan(
            header,
            sound,
            schedule,
            protocol.maxPresentations(),
            record.patient().hasImplant(),
            false,
            file),
        run);
    current = run;
  }

  public void pause() {
    booth.order(run -> run.pause(null));
  }

  public void resume() {
    booth.order(RunActivity::resume);
  }

  public void stop() {
    booth.silence();
  }

  /** Changes the state that will be saved with the run in progress. */
  public void noteState(PatientState state) {
    CurrentRun run = current;
    if (run != null && run().filter(status -> status.phase().active()).isPresent()) {
      run.request = run.request.withState(state);
    }
  }

  /** The run in progress, or the last one. */
  public Optional<RunStatus> run() {
    return Optional.ofNullable(current).map(run -> run.status);
  }

  public DbHl suggestedLevel(Ear ear, int hz) {
    List<Run> earlier =
        record.runs().stream().filter(run -> run.ear() == ear && run.hz() == hz).toList();
    return NextLevel.after(earlier, protocol);
  }

  private synchronized void change(Consumer<UUID> write) {
    write.accept(record.session().id());
    record = records.session(record.session().id());
  }

  private final class CurrentRun implements RunObserver {
    private final UUID id = UUID.randomUUID();
    private final Instant startedAt = Instant.now();
    private final AnalysisSettings settings;
    private volatile RunRequest request;
    private volatile @Nullable RunStatus status;

    CurrentRun(RunRequest request, AnalysisSettings settings) {
      this.request = request;
      this.settings = settings;
    }

    String fileName() {
      return id + ".bdf";
    }

    @Override
    public void changed(Phase phase, RunResult result, double seconds, @Nullable String problem) {
      status = new RunStatus(request, phase, result, seconds, problem);
    }

    @Override
    public void save(RunResult result, String sha256) {
      RunRequest asked = request;
      boolean loud = LevelLimits.needsConfirmation(asked.level());
      Run run =
          new Run(
              id,
              startedAt,
              asked.ear(),
              asked.hz(),
              asked.level(),
              loud,
              asked.state(),
              settings,
              RunResult.ANALYSIS_VERSION,
              result,
              new RecordingFile(fileName(), sha256));
      change(session -> records.add(session, run));
    }
  }
}
