package org.hearken.app.ui;

import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.access.SignedIn;
import org.hearken.app.ui.backup.AutomaticBackup;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Overflow;
import org.hearken.app.ui.equipment.EquipmentView;
import org.hearken.app.ui.patients.PatientsView;
import org.hearken.app.ui.recovery.RecoveryBar;
import org.hearken.app.ui.session.SessionView;
import org.hearken.app.ui.settings.SettingsView;
import org.hearken.app.ui.signal.SignalCheckRequest;
import org.hearken.patients.DateStyle;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** An open clinic: the side bar, and the screen that it has chosen. */
final class Workspace extends BorderPane {

  /** In a narrower window the screens need the side bar's room. */
  private static final double WIDE = 1340;

  private final Overflow pages = new Overflow();
  private final SideBar sideBar;
  private final PatientsView patients;
  private final SessionView session;
  private final Supplier<EquipmentView> newEquipment;
  private final Supplier<SettingsView> newSettings;
  private final AutomaticBackup backup;

  // Built when first shown, so that the patient list comes sooner.
  private @Nullable EquipmentView equipment;
  private @Nullable SettingsView settings;

  Workspace(Clinic clinic, @Nullable SignedIn signedIn, Runnable lock) {
    setId("workspace");
    // Ahead of every query whose answer shows a date. Settings says so if this cannot be read.
    Background.IN_ORDER.call(
        () -> clinic.records().clinicDetails().dates(),
        Dates::follow,
        why -> Dates.follow(DateStyle.NOT_CHOSEN));
    sideBar = new SideBar(clinic.demo(), this::show, this::stopSound);
    if (signedIn != null) {
      sideBar.showOperator(signedIn.operator(), lock);
    }
    session = new SessionView(clinic, () -> show(Page.PATIENTS), this::showFinished);
    patients = new PatientsView(clinic, this::startSession, session::inProgress);
    newEquipment = () -> new EquipmentView(clinic, session::inProgress);
    backup = new AutomaticBackup(clinic, session::inProgress);
    newSettings = () -> new SettingsView(clinic, signedIn, backup);
    setBottom(backup.warning());
    setLeft(sideBar);
    setMinSize(0, 0);
    widthProperty().subscribe(width -> sideBar.setNarrow(width.doubleValue() < WIDE));
    addEventHandler(
        SignalCheckRequest.TYPE,
        request -> {
          show(Page.EQUIPMENT);
          equipment().checkSignal(request.recordings());
        });
    setTop(new RecoveryBar(clinic, this::resumeSession));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key ->
            Stream.of(Page.values()).filter(page -> shortcut(page).match(key)).forEach(this::show));
  }

  static KeyCombination shortcut(Page page) {
    KeyCode digit =
        switch (page) {
          case PATIENTS -> KeyCode.DIGIT1;
          case SESSION -> KeyCode.DIGIT2;
          case EQUIPMENT -> KeyCode.DIGIT3;
          case SETTINGS -> KeyCode.DIGIT4;
        };
    return new KeyCodeCombination(digit, KeyCombination.SHORTCUT_DOWN);
  }

  void show(Page page) {
    sideBar.select(page);
    Node screen =
        switch (page) {
          case PATIENTS -> patients;
          case SESSION -> session;
          case EQUIPMENT -> equipment();
          case SETTINGS -> settings();
        };
    if (page == Page.SESSION) {
      // It scrolls its steps itself, so that its stop button stays in view.
      setCenter(screen);
    } else {
      pages.show(screen);
      setCenter(pages);
    }
    if (page == Page.EQUIPMENT) {
      equipment().enter();
    } else if (equipment != null) {
      equipment.leave();
    }
    if (page == Page.PATIENTS) {
      patients.enter();
    }
  }

  void offer(Runnable guide, BooleanProperty dark) {
    sideBar.offer(guide, dark);
  }

  boolean inSession() {
    return session.inProgress();
  }

  void stopSound() {
    try {
      session.stopSound();
    } finally {
      if (equipment != null) {
        equipment.stopSound();
      }
    }
  }

  /** Starts the closing of every connection, which goes on in the background. */
  void close() {
    Dates.follow(DateStyle.NOT_CHOSEN);
    stopSound();
    backup.close();
    if (equipment != null) {
      equipment.close();
    }
    session.close();
  }

  private EquipmentView equipment() {
    if (equipment == null) {
      equipment = newEquipment.get();
    }
    return equipment;
  }

  private SettingsView settings() {
    if (settings == null) {
      settings = newSettings.get();
    }
    return settings;
  }

  private void showFinished(UUID sessionId, Notice.Message outcome) {
    show(Page.PATIENTS);
    patients.showFinished(sessionId, outcome);
  }

  private void startSession(Patient patient) {
    openSession(patient, () -> session.begin(patient));
  }

  private void resumeSession(SessionRecord interrupted) {
    openSession(interrupted.patient(), () -> session.resume(interrupted));
  }

  private void openSession(Patient patient, Runnable open) {
    Runnable begin =
        () -> {
          show(Page.SESSION);
          open.run();
        };
    if (session.inProgress()) {
      Confirmation.ask(
          this,
          Messages.of("endTitle"),
          Messages.of("endText", patient.displayName()),
          Messages.of("endConfirm"),
          begin);
    } else {
      begin.run();
    }
  }
}
