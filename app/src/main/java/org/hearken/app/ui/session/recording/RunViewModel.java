package org.hearken.app.ui.session.recording;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.LinkHealth;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.LiveTrace;
import org.hearken.app.session.Phase;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.SessionException;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Run;
import org.hearken.stimulus.SoundRefusedException;
import org.jspecify.annotations.Nullable;

/** The current run and the saved ones, whoever chose their sounds. */
public final class RunViewModel {
  private static final Texts TEXT = Texts.of(RunViewModel.class);

  final ObjectProperty<@Nullable RunStatus> status = new SimpleObjectProperty<>();
  final ObjectProperty<List<Run>> saved = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<@Nullable LiveTrace> trace = new SimpleObjectProperty<>();
  final ObjectProperty<Notice.Message> advice = new SimpleObjectProperty<>(Notice.Message.NONE);
  final StringProperty eegCaption = new SimpleStringProperty("");
  final BooleanProperty active = new SimpleBooleanProperty();
  final BooleanProperty paused = new SimpleBooleanProperty();
  final BooleanProperty canPauseOrResume = new SimpleBooleanProperty();

  private final ClinicSession session;
  private @Nullable String refusal;
  private boolean fromImpedance = true;

  public RunViewModel(ClinicSession session) {
    this.session = session;
  }

  /** The unit's switch is then on Impedance, where it gives no EEG, until the next run. */
  public void noteImpedanceCheck() {
    fromImpedance = true;
  }

  public void poll() {
    // The status is read first: once it says finished, the record is sure to hold the run.
    RunStatus now = session.run().orElse(null);
    List<Run> runs = session.record().runs();
    if (runs.size() != saved.get().size()) {
      saved.set(runs);
    }
    boolean quiet = session.booth().link().state() == LinkHealth.State.QUIET;
    Phase phase = now == null ? null : now.phase();
    status.set(now);
    paused.set(phase == Phase.PAUSED);
    canPauseOrResume.set(phase == Phase.RECORDING || (phase == Phase.PAUSED && !quiet));
    active.set(phase != null && phase.active());
    eegCaption.set(TEXT.get(fromImpedance ? "eeg.awaited" + unitKind() : "eeg"));
    trace.set(session.booth().trace());
    advice.set(refusal == null ? adviceOn(now, quiet) : Notice.Message.error(refusal));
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

  void start(RunRequest request) {
    session.start(request);
    fromImpedance = false;
  }

  void forgetRefusal() {
    refusal = null;
  }

  void pauseOrResume() {
    attempt(paused.get() ? session::resume : session::pause);
  }

  AnalysisSettings settings() {
    return session.protocol().analysis();
  }

  boolean implant() {
    return session.record().patient().hasImplant();
  }

  /** Only a real unit has a switch that the operator must move. */
  private String unitKind() {
    return session.booth().simulated().isPresent() ? ".simulated" : ".real";
  }

  private Notice.Message adviceOn(@Nullable RunStatus run, boolean quiet) {
    if (quiet) {
      return Notice.Message.warning(
          TEXT.get(paused.get() ? "advice.quiet.paused" : "advice.quiet"));
    }
    if (run == null || fromImpedance) {
      return Notice.Message.info(TEXT.get("advice.first" + unitKind()));
    }
    String problem = run.problem();
    if (problem != null) {
      return run.phase() == Phase.FAILED
          ? Notice.Message.error(problem)
          : Notice.Message.warning(problem);
    }
    return Notice.Message.info(TEXT.get("advice." + run.phase()));
  }
}
