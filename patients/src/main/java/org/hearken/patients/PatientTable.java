package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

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

  void update(Patient patient) {
    require(patient.id());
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
    return find(id).orElseThrow(() -> new RecordsException(Text.of("patient.unknown")));
  }

  List<Patient> search(String text, int limit) {
    List<String> words = SearchKey.words(text);
    Query query =
        sql.createQuery(
            "SELECT * FROM patient WHERE TRUE"
                + " AND POSITION(? IN search_key) > 0".repeat(words.size())
                + " ORDER BY CASE WHEN record_key = ? THEN 0 ELSE 1 END, search_key"
                + " FETCH FIRST ? ROWS ONLY");
    int position = 0;
    for (String word : words) {
      query.bind(position++, word);
    }
    return query
        .bind(position, recordKey(text))
        .bind(position + 1, Math.max(0, limit))
        .map((row, context) -> patient(row))
        .list();
  }

  private void save(Patient patient, String statement) {
    check(patient);
    sql.createUpdate(statement)
        .bindMethods(patient)
        .bind("born", Columns.date(patient.birthDate()))
        .bind("recordKey", recordKey(patient.recordNumber()))
        .bind("searchKey", SearchKey.of(patient))
        .execute();
  }

  private void check(Patient patient) {
    String key = recordKey(patient.recordNumber());
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    if (key.isEmpty()) {
      throw new RecordsException(Text.of("patient.recordNumber"));
    }
    if (patient.familyName().isBlank()) {
      throw new RecordsException(Text.of("patient.familyName"));
    }
    if (patient.birthDate().isAfter(today)) {
      throw new RecordsException(Text.of("patient.future"));
    }
    if (patient.birthDate().isBefore(today.minusYears(OLDEST_YEARS))) {
      throw new RecordsException(Text.of("patient.tooOld", OLDEST_YEARS));
    }
    Integer weeks = patient.gestationWeeks();
    if (weeks != null && (weeks < FEWEST_WEEKS || weeks > MOST_WEEKS)) {
      throw new RecordsException(Text.of("patient.gestation", FEWEST_WEEKS, MOST_WEEKS));
    }
    if (sql.select("SELECT 1 FROM patient WHERE record_key = ? AND id <> ?", key, patient.id())
        .mapTo(Integer.class)
        .findOne()
        .isPresent()) {
      throw new RecordsException(Text.of("patient.duplicate", patient.recordNumber().strip()));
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
