package org.hearken.app.ui.session;

import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.parts.SessionStyle;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Session screen: one patient's steps, or how to choose a patient. */
public final class SessionView extends StackPane {

  /** Each poll moves the live EEG on by a frame, and the eye wants 30 a second. */
  private static final double POLL_MS = 25;

  private final Clinic clinic;
  private final Runnable choosePatient;
  private final BiConsumer<UUID, Notice.Message> finished;
  private final Timeline polling = new Timeline();
  private @Nullable SessionViewModel current;

  public SessionView(Clinic clinic, Runnable choosePatient) {
    this(clinic, choosePatient, (id, outcome) -> {});
  }

  /** {@code finished} is told of each session with runs that the operator finishes. */
  public SessionView(
      Clinic clinic, Runnable choosePatient, BiConsumer<UUID, Notice.Message> finished) {
    this.finished = finished;
    this.clinic = clinic;
    this.choosePatient = choosePatient;
    setId("session");
    setMinSize(0, 0);
    getStyleClass().add("session");
    getStylesheets().add(SessionStyle.URL);
    polling.getKeyFrames().add(new KeyFrame(Duration.millis(POLL_MS), tick -> poll()));
    polling.setCycleCount(Animation.INDEFINITE);
    showNoPatient(Notice.Message.NONE);
  }

  /** Opens Set up for this patient, and ends the session before it. */
  public void begin(Patient patient) {
    close();
    SessionViewModel model =
        new SessionViewModel(clinic, patient, Background.SHARED, Background.IN_ORDER);
    current = model;
    getChildren().setAll(new StepsView(clinic, model, () -> finish(model)));
    polling.play();
  }

  /** Connects again for an interrupted session, which goes on from the impedance check. */
  public void resume(SessionRecord interrupted) {
    begin(interrupted.patient());
    Objects.requireNonNull(current).setup.resume(interrupted.session());
  }

  /** Whether a unit is connected for a patient, or is being connected. */
  public boolean inProgress() {
    return current != null && current.inProgress();
  }

  public void stopSound() {
    if (current != null) {
      current.stopSound();
    }
  }

  /** Ends the sound, then saves a run in progress and disconnects on {@link Background#SHARED}. */
  public void close() {
    polling.stop();
    if (current != null) {
      current.finish(outcome -> {});
      current = null;
      showNoPatient(Notice.Message.NONE);
    }
  }

  private void finish(SessionViewModel model) {
    model.finish(
        outcome -> {
          if (model.equals(current)) {
            polling.stop();
            current = null;
            showNoPatient(outcome);
            // An operator who has gone to another screen meanwhile is left there.
            if (getScene() != null && outcome.kind() != Notice.Kind.ERROR) {
              model.withRuns().ifPresent(id -> finished.accept(id, outcome));
            }
          }
        });
  }

  private void poll() {
    if (current != null) {
      current.poll();
    }
  }

  private void showNoPatient(Notice.Message lastSession) {
    Button choose =
        Controls.primary(
            "choose-patient", Messages.of("none.choose"), Feather.USERS, choosePatient);
    VBox empty =
        Controls.empty(Feather.HEADPHONES, Messages.of("none"), Messages.of("none.advice"));
    Notice notice = Notice.of(lastSession.kind(), lastSession.text());
    notice.setId("session-ended");
    VBox column = new VBox(8, notice, empty, choose);
    column.setAlignment(Pos.CENTER);
    column.setMaxWidth(520);
    getChildren().setAll(column);
    choose.requestFocus();
  }
}
