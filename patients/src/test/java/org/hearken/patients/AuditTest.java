package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.Cost;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final char[] PASSWORD = "seven green ladders".toCharArray();

  @TempDir static Path shared;
  private static Database database;

  @BeforeAll
  static void open() throws IOException {
    database = Database.open(shared, ClinicKey.random(), dump -> {});
    for (int i = 0; i < 3; i++) {
      database.write(sql -> AuditTable.add(sql, Operator.DEMO, Action.VIEWED, null, null, "x"));
    }
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @Test
  void tellsWhoDidWhatToWhomAndNamesNoPatient(@TempDir Path folder) {
    Access admin = KeyRing.create(folder, "Admin", PASSWORD, Cost.LOWEST).access();
    KeyRing ring = KeyRing.open(folder);
    Patient patient = Examples.patient("007", "Example", "Alpha");
    Session session = Examples.session(patient, Examples.NOON);
    try (Records records = Records.open(folder, admin, dump -> {})) {
      records.add(patient);
      assertThatThrownBy(() -> records.add(patient)).isInstanceOf(RecordsException.class);
      records.requireAdministrator();
      Operator two = ring.add(admin, "Two", Role.AUDIOLOGIST, PASSWORD);
      assertThatThrownBy(() -> ring.signIn("Two", new char[0])).hasMessageContaining("wrong");
      records.setOperator(ring.signIn("Two", PASSWORD).operator());
      assertThatThrownBy(records::requireAdministrator).hasMessageContaining("Only an admin");
      records.add(session);
      records.add(session.id(), Examples.runWithoutSweeps());
      records.audit().note(Action.EXPORTED, patient.id(), session.id(), "PDF report");
      ring.remove(admin, two.id());

      List<AuditEntry> all = records.audit().entries(AuditFilter.ALL, 100);
      assertThat(all)
          .extracting(entry -> entry.operator().name(), AuditEntry::action, AuditEntry::what)
          .containsExactly(
              tuple("Admin", Action.OPERATOR_REMOVED, "Two"),
              tuple("Two", Action.EXPORTED, "PDF report"),
              tuple("Two", Action.CREATED, "run"),
              tuple("Two", Action.CREATED, "session"),
              tuple("Two", Action.SIGNED_IN, ""),
              tuple("Two", Action.WRONG_PASSWORDS, "1"),
              tuple("Admin", Action.OPERATOR_ADDED, "Two (audiologist)"),
              tuple("Admin", Action.CREATED, "patient"),
              tuple("Admin", Action.SIGNED_IN, ""),
              tuple("Admin", Action.OPERATOR_ADDED, "Admin (administrator)"));
      assertThat(records.audit().entries(AuditFilter.patient(patient.id()), 100))
          .extracting(AuditEntry::number)
          .containsExactly(9L, 8L, 7L, 3L);
      Instant last = all.get(0).at().plusSeconds(1);
      AuditFilter byTwo = new AuditFilter(two.id(), null, Action.CREATED, Instant.EPOCH, last);
      assertThat(records.audit().entries(byTwo, 1)).containsExactly(all.get(2));
      assertThat(records.audit().firstBroken()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UPDATE audit_entry SET operator_name = 'Other' WHERE entry = 2 | 2",
        "UPDATE audit_entry SET audit_action = 'NONSENSE' WHERE entry = 1 | 1",
        "UPDATE audit_entry SET patient_id = id WHERE entry = 3 | 3",
        "DELETE FROM audit_entry WHERE entry = 2 | 2",
        "DELETE FROM audit_entry WHERE entry = 3 | 3",
        "DELETE FROM audit_entry | 1",
        "UPDATE audit_end SET last_entry = 2 | 3",
        "DELETE FROM audit_end | 4"
      })
  void anEditInTheDatabaseShowsEvenAfterLaterEntries(String edit, long broken) {
    database.read(
        sql -> {
          sql.begin();
          try {
            assertThat(AuditTable.firstBroken(sql)).isEmpty();
            sql.execute(edit);
            assertThat(AuditTable.firstBroken(sql)).hasValue(broken);
            AuditTable.add(sql, Operator.DEMO, Action.VIEWED, null, null, "later");
            assertThat(AuditTable.firstBroken(sql)).isPresent();
          } finally {
            sql.rollback();
          }
          return edit;
        });
  }

  @Test
  void theSealsNeedTheClinicKey() {
    OptionalLong broken =
        database.read(sql -> AuditTable.firstBroken(sql.define(AuditTable.KEY, ClinicKey.none())));
    assertThat(broken).hasValue(1);
  }
}
