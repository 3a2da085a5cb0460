package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** Patients, and the rules for their details. */
record PatientTable(Handle sql) {
  private static final int OLDEST_YEARS = 130;
  private static final int FEWEST_WEEKS = 22;
  private static final int MOST_WEEKS = 44;

  void add(Patient patient) {
    save(
        patient,
        """
        INSERT INTO patient (id, record_number, record_key, family_name, given_name, birth_date,
          sex, right_device, left_device, notes, gestation_weeks, search_key)
        VALUES (:id, :recordNumber, :recordKey, :familyName, :givenName, :born,
          :sex, :rightDevice, :leftDevice, :notes, :gestationWeeks, :searchKey)
        """);
  }

  void update(Patient before, Patient patient) {
    Patient stored = require(patient.id());
    // Equal to the new details, it was saved by a try whose answer was lost.
    if (!stored.equals(before) && !stored.equals(patient)) {
      throw new ConflictException(Messages.of("conflict.patient"));
    }
    save(
        patient,
        """
        UPDATE patient SET record_number = :recordNumber, record_key = :recordKey,
          family_name = :familyName, given_name = :givenName, birth_date = :born, sex = :sex,
          right_device = :rightDevice, left_device = :leftDevice, notes = :notes,
          gestation_weeks = :gestationWeeks, search_key = :searchKey
        WHERE id = :id
        """);
  }

  Optional<Patient> find(UUID id) {
    return sql.select("SELECT * FROM patient WHERE id = ?", id)
        .map((row, context) -> patient(row))
        .findOne();
  }

  Patient require(UUID id) {
    return find(id).orElseThrow(() -> new RecordsException(Messages.of("patient.unknown")));
  }

  /** Those that exist. */
  Map<UUID, Patient> findAll(Collection<UUID> ids) {
    Map<UUID, Patient> found = new HashMap<>();
    if (!ids.isEmpty()) {
      sql.select("SELECT * FROM patient WHERE id = ANY(?)")
          .bindArray(0, UUID.class, ids)
          .map((row, context) -> patient(row))
          .forEach(patient -> found.put(patient.id(), patient));
    }
    return found;
  }

  Optional<UUID> withRecordNumber(String recordNumber) {
    return sql.select("SELECT id FROM patient WHERE record_key = ?", recordKey(recordNumber))
        .map((row, context) -> row.getObject("id", UUID.class))
        .findOne();
  }

  List<Patient> bornOn(LocalDate date) {
    return sql.select(
            "SELECT * FROM patient WHERE birth_date = ? ORDER BY search_key", Columns.date(date))
        .map((row, context) -> patient(row))
        .list();
  }

  boolean archived(UUID id) {
    return sql.select("SELECT archived FROM patient WHERE id = ?", id)
        .mapTo(Boolean.class)
        .findOne()
        .orElse(false);
  }

  void setArchived(UUID id, boolean archived) {
    sql.execute("UPDATE patient SET archived = ? WHERE id = ?", archived, id);
    revise(id);
  }

  /** Rises with every change that search must learn of. */
  long revision() {
    return sql.select("SELECT revision FROM patient_revision")
        .mapTo(Long.class)
        .findOne()
        .orElse(0L);
  }

  private void revise(UUID id) {
    if (sql.execute("UPDATE patient_revision SET revision = revision + 1") == 0) {
      sql.execute("INSERT INTO patient_revision (id, revision) VALUES (1, 1)");
    }
    sql.execute("UPDATE patient SET search_revision = ? WHERE id = ?", revision(), id);
  }

  private void save(Patient patient, String statement) {
    check(patient);
    sql.createUpdate(statement)
        .bindMethods(patient)
        .bind("born", Columns.date(patient.birthDate()))
        .bind("recordKey", recordKey(patient.recordNumber()))
        .bind("searchKey", SearchKey.of(patient))
        .execute();
    revise(patient.id());
  }

  private void check(Patient patient) {
    String key = recordKey(patient.recordNumber());
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    if (key.isEmpty()) {
      throw new RecordsException(Messages.of("patient.recordNumber"));
    }
    if (patient.familyName().isBlank()) {
      throw new RecordsException(Messages.of("patient.familyName"));
    }
    if (patient.birthDate().isAfter(today)) {
      throw new RecordsException(Messages.of("patient.future"));
    }
    if (patient.birthDate().isBefore(today.minusYears(OLDEST_YEARS))) {
      throw new RecordsException(Messages.of("patient.tooOld", OLDEST_YEARS));
    }
    Integer weeks = patient.gestationWeeks();
    if (weeks != null && (weeks < FEWEST_WEEKS || weeks > MOST_WEEKS)) {
      throw new RecordsException(Messages.of("patient.gestation", FEWEST_WEEKS, MOST_WEEKS));
    }
    if (sql.select("SELECT 1 FROM patient WHERE record_key = ? AND id <> ?", key, patient.id())
        .mapTo(Integer.class)
        .findOne()
        .isPresent()) {
      throw new RecordsException(Messages.of("patient.duplicate", patient.recordNumber().strip()));
    }
  }

  private static String recordKey(String recordNumber) {
    return Normalizer.normalize(recordNumber, Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  private static Patient patient(ResultSet row) throws SQLException {
    return new Patient(
        row.getObject("id", UUID.class),
        row.getString("record_number"),
        row.getString("family_name"),
        row.getString("given_name"),
        row.getObject("birth_date", LocalDate.class),
        Sex.valueOf(row.getString("sex")),
        HearingDevice.valueOf(row.getString("right_device")),
        HearingDevice.valueOf(row.getString("left_device")),
        row.getString("notes"),
        row.getObject("gestation_weeks", Integer.class));
  }
}
