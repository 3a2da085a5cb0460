package org.hearken.app.ui.access;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Action;
import org.hearken.patients.AuditEntry;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The newest entries of the audit trail that pass the filters, with patients' names of today. */
final class AuditViewModel {
  static final int MOST_ROWS = 500;
  private static final int MOST_PATIENTS = 20;

  record Row(AuditEntry entry, String patient) {}

  final ObservableList<Row> rows = FXCollections.observableArrayList();
  final ObjectProperty<Optional<Operator>> operator = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Action>> action = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<@Nullable LocalDate> from = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable LocalDate> until = new SimpleObjectProperty<>();
  final StringProperty patient = new SimpleStringProperty("");
  final MessageProperty message = new MessageProperty();

  private final Records records;
  private final Background background;

  AuditViewModel(Records records, Background background) {
    this.records = records;
    this.background = background;
    Stream.<Observable>of(operator, action, from, until, patient)
        .forEach(filter -> filter.addListener(unused -> load()));
  }

  void load() {
    LocalDate lastDay = until.get();
    AuditFilter filter =
        new AuditFilter(
            operator.get().map(Operator::id).orElse(null),
            null,
            action.get().orElse(null),
            startOf(from.get()),
            startOf(lastDay == null ? null : lastDay.plusDays(1)));
    String typed = patient.get();
    background.call(
        () -> named(typed.isBlank() ? entries(filter, null) : ofPatients(filter, typed)),
        found -> {
          rows.setAll(found);
          message.info(found.size() < MOST_ROWS ? "" : Messages.of("audit.more", MOST_ROWS));
        },
        this::fail);
  }

  void verify() {
    message.info(Messages.of("working"));
    background.call(
        () -> records.audit().firstBroken(),
        broken ->
            message.set(
                broken.isEmpty()
                    ? Notice.Message.success(Messages.of("audit.whole"))
                    : Notice.Message.error(Messages.of("audit.broken", broken.getAsLong()))),
        this::fail);
  }

  private List<AuditEntry> ofPatients(AuditFilter filter, String typed) {
    List<Patient> patients = records.filing().search(typed, MOST_PATIENTS + 1, true);
    if (patients.size() > MOST_PATIENTS) {
      throw new RecordsException(Messages.of("audit.vague", MOST_PATIENTS));
    }
    return patients.stream()
        .flatMap(one -> entries(filter, one.id()).stream())
        .sorted(Comparator.comparingLong(AuditEntry::number).reversed())
        .limit(MOST_ROWS)
        .toList();
  }

  private List<AuditEntry> entries(AuditFilter of, @Nullable UUID patientId) {
    return records
        .audit()
        .entries(
            new AuditFilter(of.operatorId(), patientId, of.action(), of.from(), of.before()),
            MOST_ROWS);
  }

  private List<Row> named(List<AuditEntry> entries) {
    Map<UUID, String> names = new HashMap<>();
    List<Row> named = new ArrayList<>();
    for (AuditEntry entry : entries) {
      UUID id = entry.patientId();
      named.add(new Row(entry, id == null ? "" : names.computeIfAbsent(id, this::nameOf)));
    }
    return named;
  }

  private String nameOf(UUID id) {
    return records
        .patient(id)
        .map(one -> Messages.of("audit.named", one.displayName(), one.recordNumber()))
        .orElseGet(() -> Messages.of("audit.gone", id.toString().substring(0, 8)));
  }

  private void fail(String why) {
    rows.clear();
    message.error(why);
  }

  private static @Nullable Instant startOf(@Nullable LocalDate day) {
    return day == null ? null : day.atStartOfDay(ZoneId.systemDefault()).toInstant();
  }
}
