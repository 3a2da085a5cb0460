package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.hearken.patients.SessionSearch.Filter;
import org.hearken.patients.SessionSearch.Found;
import org.hearken.patients.SessionSearch.Tester;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("storage")
class SessionSearchTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Operator OTHER =
      new Operator(UUID.randomUUID(), "A Colleague", Role.AUDIOLOGIST);
  private static final Filter ALL = new Filter(null, null, null, false);

  private static Records records;

  @BeforeAll
  static void open(@TempDir Path folder) {
    records = Stores.open(folder);
  }

  @AfterAll
  static void close() {
    records.close();
  }

  /** Berlin's clocks went forward on that day, which ran from 23:00 to 22:00 UTC. */
  @Test
  void aDayRunsFromMidnightToMidnightWhereTheClinicIs() {
    Patient patient = patient("D1");
    add(patient, "2024-03-30T22:59:59Z");
    UUID first = add(patient, "2024-03-30T23:00:00Z");
    UUID last = add(patient, "2024-03-31T21:59:59Z");
    add(patient, "2024-03-31T22:00:00Z");
    LocalDate day = LocalDate.of(2024, 3, 31);
    Filter filter = new Filter(day, day, null, false);

    assertThat(ids(filter)).containsExactly(last, first);
    assertThat(records.sessionSearch().find(filter, BERLIN, 1))
        .extracting(one -> one.session().id())
        .containsExactly(last);
    assertThatThrownBy(() -> ids(new Filter(day, day.minusDays(1), null, false)))
        .hasMessage("The last day is before the first.");
  }

  @Test
  void aSignedSessionLeavesTheUnsignedList() {
    Patient patient = patient("U1");
    UUID signed = add(patient, "2023-01-01T10:00:00Z");
    UUID unsigned = add(patient, "2023-01-02T10:00:00Z");
    records.filing().sign(records.session(signed));

    assertThat(ids(new Filter(null, null, null, true))).contains(unsigned).doesNotContain(signed);
    assertThat(ids(ALL)).contains(unsigned, signed);
  }

  @Test
  void theTesterIsWhoBeganItThroughAMergeAndUntilErasure() {
    Operator usual = records.operator();
    Patient duplicate = patient("T1");
    Patient kept = patient("T2");
    add(kept, "2022-01-01T10:00:00Z");
    records.setOperator(OTHER);
    UUID begun = add(duplicate, "2022-01-02T10:00:00Z");
    Session imported = Examples.session(duplicate, Instant.parse("2022-01-03T10:00:00Z"));
    records.addImported(imported, List.of());
    records.setOperator(usual);
    records.setComment(begun, "By another");
    records.filing().merge(duplicate.id(), kept.id());
    Filter theirs = new Filter(null, null, OTHER.id(), false);
    Tester tester = new Tester(OTHER.id(), "A Colleague");

    assertThat(ids(theirs)).containsExactly(imported.id(), begun);
    Found found = records.sessionSearch().find(theirs, BERLIN, 1).get(0);
    assertThat(found.patient().recordNumber()).isEqualTo("T2");
    assertThat(found.tester()).isEqualTo(tester);
    assertThat(records.sessionSearch().testers()).hasSize(2).startsWith(tester);

    records.filing().erase(kept.id(), "T2");
    assertThat(ids(theirs)).isEmpty();
    assertThat(records.sessionSearch().testers()).doesNotContain(tester);
  }

  private static Patient patient(String number) {
    Patient patient = Examples.patient(number, "Sample", "Test");
    records.add(patient);
    return patient;
  }

  private static UUID add(Patient patient, String at) {
    Session session = Examples.session(patient, Instant.parse(at));
    records.add(session);
    return session.id();
  }

  private static List<UUID> ids(Filter filter) {
    return records.sessionSearch().find(filter, BERLIN, 99).stream()
        .map(one -> one.session().id())
        .toList();
  }
}
