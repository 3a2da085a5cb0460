package org.hearken.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatientListTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
  private static final String HEAD = "MRN,Surname,First name,DOB\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman"})
  void aTitleOtherHeadingsAndEmptyRowsChangeNothing(String encoding) throws Exception {
    String text =
"""
Clinic "list", March

D.O.B.;Ward;SURNAME ;Forename;MRN;Gender
;;;
03/04/1990;A;Müller; "Zoé; Anna";007;F

25/12/1991;B;Test;;008;m
```
"""
            .replace("\n", "\r\n");
    List<ListRow> rows = rows(read(text, encoding, null));
    assertThat(rows).extracting(ListRow::line).containsExactly(5, 7);
    assertThat(patients(rows))
        .extracting(
            p -> p.recordNumber() + "|" + p.displayName() + "|" + p.birthDate() + "|" + p.sex())
        .containsExactly("007|Müller, Zoé; Anna|1990-04-03|FEMALE", "008|Test|1991-12-25|MALE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1984-02-29",
        "1984/2/29",
        "19840229",
        "29021984",
        "29.02.1984",
        "2/29/84",
        "29-FEB-84",
        "February 29th, 1984",
        "29 février 1984",
        "30741",
        "1984-02-29T00:00:00",
        "2/29/1984 12:00 AM"
      })
  void everySpellingGivesTheSameDate(String date) throws Exception {
    assertThat(patients(rows(read(HEAD + "1,Test,A,\"" + date + "\"", "UTF-8", null))))
        .extracting(Patient::birthDate)
        .containsExactly(LocalDate.of(1984, 2, 29));
  }

  @Test
  void oneDateSettlesTheColumnAndOtherwiseItAsks() throws Exception {
    String open = HEAD + "1,A,A,01/02/2020\n2,B,B,2020-03-25\n";
    assertThat(read(open, "UTF-8", null)).isEqualTo(new Reading.WhichDateOrder(2, "01/02/2020"));
    assertThat(patients(rows(read(open, "UTF-8", DateOrder.DAY_FIRST))).get(0).birthDate())
        .isEqualTo("2020-02-01");
    String settled = open + "3,C,C,12/31/2020\n";
    assertThat(patients(rows(read(settled, "UTF-8", null))).get(0).birthDate())
        .isEqualTo("2020-01-02");
    assertThatThrownBy(() -> read(settled, "UTF-8", DateOrder.DAY_FIRST))
        .hasMessageContaining("line 4");
    assertThatThrownBy(() -> read(settled + "4,D,D,31/12/2020", "UTF-8", null))
        .hasMessageContaining("line 5");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Пример", "windows-1253,Δοκιμή", "windows-1256,تجربة", "windows-1250,Dvořák",
    "windows-1250,Łącki", "windows-1252,Muñoz", "windows-1252,O’Test", "windows-1254,Yılmaz",
    "GB18030,测试", "windows-31j,見本", "x-windows-949,예시", "IBM850,Jürgen"
  })
  void aCodePageIsReadRightlyOrOffered(String encoding, String name) throws Exception {
    Reading reading = read(HEAD + "1," + name + ",,2020-01-01", encoding, null);
    if (reading instanceof Reading.WhichEncoding question) {
      List<String> offered = new ArrayList<>();
      for (Reading.Spelling one : question.spellings()) {
        offered.add(
            rows(PatientList.read(folder.resolve("list.csv"), one.charset(), null, TODAY))
                .get(0)
                .name());
      }
      assertThat(offered).contains(name);
    } else {
      assertThat(rows(reading).get(0).name()).isEqualTo(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Test,A,2020-01-01|No record number",
        "1,,A,2020-01-01|No family name",
        "1,Test,A,2021-02-29|not a date",
        "1,Test,A,1984|not a date",
        "1,Test,A,2030-01-01|future",
        "1,Test,A|No date",
        "1,Test,A,2020-01-01,x|More cells",
        "1.2E+11,Test,A,2020-01-01|rounded"
      })
  void aBadRowIsSkippedWithItsReason(String row, String reason) throws Exception {
    ListRow skipped = rows(read(HEAD + row, "UTF-8", null)).get(0);
    assertThat(skipped.fate()).isEqualTo(ListRow.Fate.SKIPPED);
    assertThat(skipped.remark()).contains(reason);
  }

  @Test
  void aBadFileIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read("MRN,Surname\n1,A", "UTF-8", null)).hasMessageContaining("DOB");
    assertThatThrownBy(() -> read("PK\3\4", "UTF-8", null))
        .hasMessageContaining("save the list as CSV");
    assertThatThrownBy(
            () -> read(HEAD + "1,A,A,2020-01-01\n2,\"B,B,2020-01-01\n3,C", "UTF-8", null))
        .hasMessageContaining("line 3");
  }

  @Test
  void anImportIsWholeAndAddsNobodyTwice() throws Exception {
    String list =
        HEAD + "007,Alpha,Ann,2020-01-01\n008,Beta,Bo,2020-01-02\n008,Gamma,Gil,2020-01-03\n";
    try (Records records = Records.open(folder.resolve("clinic"))) {
      List<Patient> clashing = patients(rows(read(list, "UTF-8", null)));
      assertThatThrownBy(() -> records.addAll(clashing)).isInstanceOf(RecordsException.class);
      assertThat(records.search("", 9)).isEmpty();

      records.addAll(plan(list, records).patients());
      assertThat(records.search("", 9))
          .extracting(Patient::familyName)
          .containsExactly("Alpha", "Beta");
      assertThat(plan(list, records).patients()).isEmpty();
      assertThat(plan(HEAD + "7,ALPHA,Ann,2020-01-01", records).patients()).isEmpty();

      ImportPlan similar = plan(HEAD + "99,Alpha,Ann,2020-01-01", records);
      assertThat(similar.rowsThatAre(ListRow.Fate.LIKELY_DUPLICATE)).hasSize(1);
      assertThat(similar.withoutLikelyDuplicates().patients()).isEmpty();
    }
  }

  private ImportPlan plan(String text, Records records) throws Exception {
    return ImportPlan.of((Reading.Rows) read(text, "UTF-8", null), records);
  }

  private Reading read(String text, String encoding, @Nullable DateOrder order) throws Exception {
    Path file = Files.writeString(folder.resolve("list.csv"), text, Charset.forName(encoding));
    return PatientList.read(file, null, order, TODAY);
  }

  private static List<ListRow> rows(Reading reading) {
    return ((Reading.Rows) reading).rows();
  }

  private static List<Patient> patients(List<ListRow> rows) {
    return rows.stream().flatMap(row -> Stream.ofNullable(row.patient())).toList();
  }
}
