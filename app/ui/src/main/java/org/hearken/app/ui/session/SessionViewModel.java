package org.hearken.app.ui.session;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.LinkHealth;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.impedance.ImpedanceViewModel;
import org.hearken.app.ui.session.parts.Elapsed;
import org.hearken.app.ui.session.recording.RecordViewModel;
import org.hearken.app.ui.session.recording.RunViewModel;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One patient's way through the steps. It lives as long as their session. */
final class SessionViewModel {
  /** What exists once the unit has answered. */
  record Connected(
      ClinicSession session,
      ImpedanceViewModel impedance,
      RunViewModel run,
      RecordViewModel record) {}

  final Patient patient;
  final SetupViewModel setup;
  final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.SETUP);
  final ObjectProperty<Set<Step>> reachable = new SimpleObjectProperty<>(Set.of(Step.SETUP));
  final ObjectProperty<@Nullable Connected> connected = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable LinkHealth> link = new SimpleObjectProperty<>();
  final StringProperty elapsed = new SimpleStringProperty("");
  final BooleanProperty finishing = new SimpleBooleanProperty();

  private final Background slow;
  private final Background database;
  private boolean impedancesAccepted;

  SessionViewModel(Clinic clinic, Patient patient, Background slow, Background database) {
    this.patient = patient;
    this.slow = slow;
    this.database = database;
    setup = new SetupViewModel(clinic, patient, slow, database, this::begun);
  }

  boolean inProgress() {
    return connected.get() != null || setup.connecting.get();
  }

  void goTo(Step next) {
    Connected unit = connected.get();
    if (unit == null || next == step.get() || !reachableNow(unit).contains(next)) {
      return;
    }
    if (step.get() == Step.IMPEDANCE) {
      unit.impedance().stop();
    }
    if (step.get() == Step.REVIEW) {
      database.run(unit.session()::reload, this::poll, unit.run()::report);
    }
    if (next == Step.IMPEDANCE) {
      // An electrode may have been moved, so what was accepted before no longer counts.
      impedancesAccepted = false;
      unit.run().noteImpedanceCheck();
      unit.impedance().measure();
    }
    step.set(next);
    poll();
  }

  /** From Review: to Record, by way of Impedance if that was left unfinished. */
  void recordMore() {
    goTo(impedancesAccepted ? Step.RECORD : Step.IMPEDANCE);
  }

  void poll() {
    Connected unit = connected.get();
    if (unit == null || finishing.get()) {
      return;
    }
    link.set(unit.session().booth().link());
    Instant start = unit.session().record().session().startedAt();
    elapsed.set(Elapsed.text((double) Duration.between(start, Instant.now()).toSeconds()));
    if (step.get() == Step.IMPEDANCE) {
      unit.impedance().poll();
    } else if (step.get() == Step.RECORD) {
      unit.run().poll();
    }
    reachable.set(reachableNow(unit));
  }

  void stopSound() {
    Connected unit = connected.get();
    if (unit != null) {
      unit.session().stop();
      unit.impedance().stop();
    }
  }

  /** Disconnects without holding up the window, and then says how that went. */
  void finish(Consumer<Notice.Message> done) {
    finishing.set(true);
    setup.abandon();
    Connected unit = connected.get();
    if (unit == null) {
      done.accept(Notice.Message.NONE);
      return;
    }
    stopSound();
    slow.run(
        unit.session().booth()::close,
        () -> done.accept(farewell(unit.session())),
        problem -> done.accept(Notice.Message.error(problem)));
  }

  /** The session's id, if it has anything to sign. */
  Optional<UUID> withRuns() {
    return Optional.ofNullable(connected.get())
        .map(unit -> unit.session().record())
        .filter(record -> !record.runs().isEmpty())
        .map(record -> record.session().id());
  }

  private Notice.Message farewell(ClinicSession session) {
    if (session.unfiledTests() > 0) {
      return Notice.Message.warning(
          Messages.of("finishedUnfiled", patient.displayName(), session.unfiledTests()));
    }
    return Notice.Message.success(
        Messages.of("finished", patient.displayName(), session.record().runs().size()));
  }

  private void begun(ClinicSession session) {
    RunViewModel run = new RunViewModel(session);
    connected.set(
        new Connected(
            session,
            new ImpedanceViewModel(session, database, this::accepted),
            run,
            new RecordViewModel(session, run, database)));
    goTo(Step.IMPEDANCE);
  }

  private void accepted() {
    impedancesAccepted = true;
    goTo(Step.RECORD);
  }

  /** Set up is never among them: the session has stored what it was set up with. */
  private Set<Step> reachableNow(Connected unit) {
    if (unit.session().busy()) {
      return unit.run().paused.get() ? Set.of(Step.IMPEDANCE, Step.RECORD) : Set.of(Step.RECORD);
    }
    Set<Step> steps = EnumSet.of(Step.IMPEDANCE);
    if (impedancesAccepted) {
      steps.add(Step.RECORD);
    }
    if (!unit.session().record().runs().isEmpty()) {
      steps.add(Step.REVIEW);
    }
    return steps;
  }
}
