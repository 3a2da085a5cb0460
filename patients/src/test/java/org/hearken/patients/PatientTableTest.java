package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("storage")
class PatientTableTest {
  private static Records records;

  @BeforeAll
  static void open(@TempDir Path folder) {
    records = Stores.open(folder);
    records.add(Examples.patient("A12", "Démo-Müller", "Søren", LocalDate.of(1970, 3, 25)));
    records.add(Examples.patient("A1", "O’Test", "Baby", LocalDate.of(2023, 11, 4)));
    records.add(Examples.patient("B_5%", "Example", "", LocalDate.of(1988, 7, 9)));
  }

  @AfterAll
  static void close() {
    records.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      " "           | A12 B_5% A1
      MULLER        | A12
      soren démo    | A12
      Müller, Sør   | A12
      o'test        | A1
      a1            | A1 A12
      1970-03       | A12
      25/03/1970    | A12
      4.11.2023     | A1
      baby 2023     | A1
      baby 1970     | ""
      %             | B_5%
      _             | B_5%
      a_2           | ""
      """)
  void findsPatientsByAnyWords(String text, String recordNumbers) {
    assertThat(
            records.search(text, 10).stream()
                .map(Patient::recordNumber)
                .collect(Collectors.joining(" ")))
        .isEqualTo(recordNumbers);
  }

  @Test
  void findsABirthDateTypedAsTheScreenShowsIt() {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.US);
    try {
      assertThat(records.search("mar 25, 1970", 10))
          .extracting(Patient::recordNumber)
          .containsExactly("A12");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void stopsAtTheLimit() {
    assertThat(records.search("", 2)).hasSize(2);
  }

  @Test
  void refusesBadDetailsAndKeepsWhatWasThere() {
    List<Patient> before = records.search("", 10);
    Patient baby = records.search("baby", 1).get(0);

    assertThatThrownBy(() -> records.add(Examples.patient(" a12 ", "Twin", "")))
        .isInstanceOf(RecordsException.class)
        .hasMessageContaining("a12 already belongs");
    assertThatThrownBy(() -> records.update(baby, changed(baby, "A12", baby.familyName())))
        .hasMessageContaining("already belongs");
    assertThatThrownBy(() -> records.add(Examples.patient(" ", "Demo", "")))
        .hasMessageContaining("record number");
    assertThatThrownBy(() -> records.add(Examples.patient("C", " ", "Demo")))
        .hasMessageContaining("family name");
    assertThatThrownBy(
            () -> records.add(Examples.patient("C", "Demo", "", LocalDate.of(2970, 1, 1))))
        .hasMessageContaining("future");
    assertThatThrownBy(() -> records.add(Examples.patient("C", "Demo", "", LocalDate.of(70, 1, 1))))
        .hasMessageContaining("four digits");
    assertThatThrownBy(() -> records.update(baby, Examples.patient("C", "Demo", "")))
        .hasMessageContaining("not in the clinic");
    assertThat(records.search("", 10)).isEqualTo(before);
  }

  @Test
  void findsAnEditedPatientByTheNewNameOnly() {
    Patient baby = records.search("baby", 1).get(0);
    Patient renamed = changed(baby, "A1", "Sample");
    records.update(baby, renamed);
    try {
      assertThat(records.search("sample", 10)).containsExactly(renamed);
      assertThat(records.search("test", 10)).isEmpty();
    } finally {
      records.update(renamed, baby);
    }
  }

  @Test
  void keepsIdentityOutOfStackTraces() {
    Patient again = changed(records.search("baby", 1).get(0), "Z9", "Confidential");
    StringWriter trace = new StringWriter();

    assertThatThrownBy(() -> records.add(again))
        .hasMessageContaining("already been saved")
        .satisfies(e -> e.printStackTrace(new PrintWriter(trace)));
    assertThat(trace.toString()).contains("23505").doesNotContain("Confidential", "Baby");
  }

  private static Patient changed(Patient p, String recordNumber, String familyName) {
    return new Patient(
        p.id(),
        recordNumber,
        familyName,
        p.givenName(),
        p.birthDate(),
        p.sex(),
        p.rightDevice(),
        p.leftDevice(),
        p.notes());
  }
}
