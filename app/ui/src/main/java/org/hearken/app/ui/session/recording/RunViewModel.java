package org.hearken.app.ui.session.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.acquisition.LinkHealth;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.LiveTrace;
import org.hearken.app.session.Phase;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.SessionException;
import org.hearken.app.session.TestStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Whatever is being recorded, a single run or an automatic test, and what has been saved. */
public final class RunViewModel {

  final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.SINGLE);
  final ObjectProperty<PatientState> state = new SimpleObjectProperty<>(PatientState.AWAKE);
  final ObjectProperty<@Nullable RunStatus> status = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable TestStatus> test = new SimpleObjectProperty<>();
  final ObjectProperty<SessionRecord> record;
  final Placement placement;

  /** The audiogram's chosen point, whose runs are shown in place of whichever is playing. */
  final ObjectProperty<@Nullable AudiogramPoint> followed = new SimpleObjectProperty<>();

  final ObjectProperty<@Nullable ShownRun> shown = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable LiveTrace> trace = new SimpleObjectProperty<>();
  final MessageProperty advice = new MessageProperty();
  final ObjectProperty<List<Finding>> interference = new SimpleObjectProperty<>(List.of());
  final BooleanProperty active = new SimpleBooleanProperty();
  public final BooleanProperty paused = new SimpleBooleanProperty();
  final BooleanProperty canPauseOrResume = new SimpleBooleanProperty();

  private final ClinicSession session;
  private @Nullable String refusal;
  private @Nullable Mode started;
  private boolean fromImpedance = true;
  private List<Run> evidence = List.of();

  public RunViewModel(ClinicSession session) {
    this.session = session;
    record = new SimpleObjectProperty<>(session.record());
    record.subscribe(
        now -> {
          evidence =
              ThresholdResults.of(now).stream().flatMap(one -> one.evidence().stream()).toList();
        });
    placement = new Placement(session);
    last().any().map(Run::state).ifPresent(state::set);
    mode.addListener((unused, old, now) -> forgetRefusal());
    state.addListener(
        (unused, old, now) -> {
          if (active.get()) {
            attempt(() -> session.noteState(now));
          }
        });
  }

  /** A paused test waits for the check. The advice then says to move the unit's switch back. */
  public void noteImpedanceCheck() {
    session.hold();
    fromImpedance = true;
  }

  /** Shows a failure until the operator next acts. */
  public void report(String problem) {
    refusal = problem;
  }

  public void poll() {
    // The status is read first: once it says finished, the record is sure to hold the run.
    RunStatus run = session.run().orElse(null);
    TestStatus automatic = session.test().orElse(null);
    record.set(session.record());
    status.set(run);
    test.set(automatic);
    Phase phase = null;
    String problem = null;
    if (started != null && run != null) {
      phase = run.phase();
      problem = run.problem();
    } else if (started != null && automatic != null) {
      phase = automatic.phase();
      problem = automatic.problem();
    }
    phase = session.held() ? Phase.PAUSED : phase;
    boolean quiet = session.booth().link().state() == LinkHealth.State.QUIET;
    paused.set(phase == Phase.PAUSED);
    canPauseOrResume.set(phase == Phase.RECORDING || (phase == Phase.PAUSED && !quiet));
    active.set(phase != null && phase.active());
    shown.set(toShow(run, automatic));
    trace.set(session.booth().trace());
    interference.set(session.interference());
    advice.set(refusal == null ? adviceOn(phase, problem, quiet) : Notice.Message.error(refusal));
  }

  /** Does what the operator asked. If it is refused, the reason stays until they next act. */
  void attempt(Runnable request) {
    refusal = null;
    try {
      request.run();
    } catch (SessionException | SoundRefusedException e) {
      refusal = Background.messageOf(e);
    }
    poll();
  }

  /** Attempts something that makes sound. A {@code loudQuestion} is put to {@code ask} first. */
  void start(
      Mode kind, Runnable begin, @Nullable String loudQuestion, BiConsumer<String, Runnable> ask) {
    if (loudQuestion == null) {
      start(kind, begin);
    } else {
      ask.accept(loudQuestion, () -> attempt(() -> start(kind, begin)));
    }
  }

  void start(Mode kind, Runnable begin) {
    begin.run();
    started = kind;
    fromImpedance = false;
  }

  void forgetRefusal() {
    refusal = null;
  }

  void pauseOrResume() {
    fromImpedance = false;
    attempt(paused.get() ? () -> session.resume(state.get()) : session::pause);
  }

  LastRuns last() {
    return new LastRuns(record.get().runs());
  }

  AnalysisSettings settings() {
    return session.protocol().analysis();
  }

  Optional<Path> recording() {
    return session.recording();
  }

  boolean implant() {
    return session.record().patient().hasImplant();
  }

  private @Nullable ShownRun toShow(@Nullable RunStatus run, @Nullable TestStatus automatic) {
    AnalysisSettings ofRun = session.runSettings().orElse(settings());
    // Sweeps can be added to a run in any mode.
    if (run != null && run.phase().active()) {
      return ShownRun.single(run, ofRun, last());
    }
    return switch (mode.get()) {
      case SINGLE -> ShownRun.single(run, ofRun, last());
      case AIDED -> ShownRun.latest(automatic, last(), Stimulus.Speech.class::isInstance);
      case AUDIOGRAM ->
          followed.get() == null
              ? ShownRun.latest(automatic, last(), this::atFollowedPoint)
              : ShownRun.evidence(automatic, last(), evidence, this::atFollowedPoint);
    };
  }

  private boolean atFollowedPoint(Stimulus stimulus) {
    AudiogramPoint point = followed.get();
    return stimulus instanceof Stimulus.Tone tone && (point == null || point.holds(tone));
  }

  /** Only a real CC3200 has a switch that the operator must move. */
  private String unitKind() {
    return switch (record.get().session().setup().timing()) {
      case TRIGGER -> ".trigger";
      case SOFTWARE -> ".software";
      case LOOPBACK, MARKERS -> session.booth().simulated().isPresent() ? ".simulated" : ".real";
    };
  }

  private Notice.Message adviceOn(@Nullable Phase phase, @Nullable String problem, boolean quiet) {
    if (quiet) {
      return Notice.Message.warning(
          Messages.of(paused.get() ? "advice.quiet.paused" : "advice.quiet"));
    }
    if (mode.get() == Mode.AUDIOGRAM && record.get().session().setup().softwareTimed()) {
      return Notice.Message.warning(Messages.of("advice.untimed"));
    }
    String ready = Messages.of(paused.get() ? "advice.held" : "advice.ready." + mode.get());
    if (fromImpedance) {
      return Notice.Message.info(Messages.of("advice.first" + unitKind(), ready));
    }
    if (phase == null || started != mode.get()) {
      return Notice.Message.info(ready);
    }
    if (problem != null) {
      return phase == Phase.FAILED
          ? Notice.Message.error(problem)
          : Notice.Message.warning(problem);
    }
    boolean ownWords = phase == Phase.RECORDING || phase == Phase.FINISHED;
    return Notice.Message.info(Messages.of("advice." + phase + (ownWords ? "." + started : "")));
  }
}
