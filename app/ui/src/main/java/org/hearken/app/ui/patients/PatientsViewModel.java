package org.hearken.app.ui.patients;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.review.Visits;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.patients.Action;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.SessionSummary;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The search, its matches, and the chosen patient's sessions. */
final class PatientsViewModel {
  static final int MOST_SHOWN = 200;

  final StringProperty search = new SimpleStringProperty("");
  final BooleanProperty withArchived = new SimpleBooleanProperty();
  final ObservableList<Patient> matches = FXCollections.observableArrayList();
  final StringProperty count = new SimpleStringProperty("");
  final ObjectProperty<@Nullable Patient> chosen = new SimpleObjectProperty<>();
  final ObservableList<SessionSummary> sessions = FXCollections.observableArrayList();
  final MessageProperty message = new MessageProperty();

  private record Found(List<Patient> matches, Optional<Patient> kept) {}

  private final Records records;
  private final Background background;

  PatientsViewModel(Records records, Background background) {
    this.records = records;
    this.background = background;
    search.addListener((unused, old, now) -> find(null));
    withArchived.addListener((unused, old, now) -> find(null));
    chosen.addListener(
        (unused, old, now) -> {
          // At once, so that one patient's sessions never show under another's name.
          sessions.clear();
          loadSessions();
        });
  }

  void refresh() {
    find(chosen.get());
    loadSessions();
  }

  /** Shows a patient who was just saved, even one whom the present search would not find. */
  void reveal(Patient patient) {
    search.set("");
    find(patient);
  }

  PatientFormViewModel form() {
    return new PatientFormViewModel(
        records,
        background,
        Locale.getDefault(Locale.Category.FORMAT),
        LocalDate.now(ZoneId.systemDefault()));
  }

  void open(SessionSummary session, Consumer<SessionRecord> opened) {
    open(session.id(), opened);
  }

  void open(UUID id, Consumer<SessionRecord> opened) {
    background.call(
        () -> {
          SessionRecord record = records.session(id);
          records.audit().note(Action.VIEWED, record.patient().id(), id, "session");
          return record;
        },
        opened,
        this::fail);
  }

  /** Read only when asked for, since it takes every waveform of every session. */
  void visits(Patient patient, Consumer<Visits> read) {
    background.call(
        () -> {
          records.audit().note(Action.VIEWED, patient.id(), null, "all visits");
          return Visits.of(records.history(patient.id()));
        },
        read,
        this::fail);
  }

  private void find(@Nullable Patient keep) {
    String text = search.get();
    boolean archived = withArchived.get();
    background.call(
        () ->
            new Found(
                records.filing().search(text, MOST_SHOWN + 1, archived),
                // Another workstation may have changed or erased them.
                Optional.ofNullable(keep).flatMap(was -> records.patient(was.id()))),
        found -> {
          if (text.equals(search.get())) {
            show(found.matches(), found.kept().orElse(null));
          }
        },
        this::fail);
  }

  /** Nobody is chosen for the operator unless there is just one match. */
  private void show(List<Patient> found, @Nullable Patient keep) {
    message.clear();
    List<Patient> shown = new ArrayList<>(found.subList(0, Math.min(MOST_SHOWN, found.size())));
    if (keep != null && !shown.contains(keep)) {
      shown.add(0, keep);
    }
    matches.setAll(shown);
    count.set(
        found.size() > MOST_SHOWN
            ? Messages.of("tooMany", MOST_SHOWN)
            : Messages.of("count", found.size()));
    chosen.set(keep == null && shown.size() == 1 ? shown.get(0) : keep);
  }

  private void loadSessions() {
    Patient patient = chosen.get();
    if (patient != null) {
      background.call(
          () -> {
            records.audit().note(Action.VIEWED, patient.id(), null, "patient");
            return records.sessions(patient.id());
          },
          found -> {
            if (patient.equals(chosen.get())) {
              sessions.setAll(found);
            }
          },
          this::fail);
    }
  }

  void fail(String why) {
    message.error(why);
  }
}
