package org.hearken.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Look;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.MadeUp;
import org.hearken.app.MadeUpVisits;
import org.hearken.patients.Action;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.Estimate;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultExportTest {
  @TempDir static Path folder;
  private static Records records;
  private static Patient patient;

  @BeforeAll
  static void twoVisits() {
    records = Records.open(folder.resolve("clinic"));
    patient = MadeUp.patient("007", "=1+1");
    records.add(patient);
    SessionRecord first =
        MadeUpVisits.store(
            records,
            patient,
            "2023-02-01",
            false,
            List.of(MadeUp.run(Ear.RIGHT, 500, 5, 3, 40)),
            MadeUpVisits.thresholds(-20));
    records.setComment(first.session().id(), "-5 dB;@here");
    records.filing().sign(records.session(first.session().id()));
    MadeUpVisits.store(
        records, patient, "2024-05-01", true, MadeUpVisits.aidedRuns().subList(0, 3), List.of());
  }

  @AfterAll
  static void close() {
    records.close();
  }

  @Test
  void textStaysTextAndNegativeNumbersStayNumbers() throws IOException {
    List<CSVRecord> rows = csv(patient);
    CSVRecord first = rows.get(0);
    assertThat(first.get("record_number")).isEqualTo("007");
    assertThat(first.get("family_name")).isEqualTo("'=1+1");
    assertThat(first.get("comment")).isEqualTo("'-5 dB;'@here");
    assertThat(rows.subList(0, 8))
        .extracting(row -> row.get("outcome") + " " + row.get("threshold_db_ehl"))
        .containsExactly(
            "found -5",
            "found 0",
            "inconclusive ",
            "found 25",
            "found 20",
            "found 35",
            "found 60",
            "no_response ");
    assertThat(first.get("status") + first.get("simulated")).isEqualTo("finalfalse");
    CSVRecord last = rows.get(rows.size() - 1);
    assertThat(last.get("status") + last.get("simulated")).isEqualTo("preliminarytrue");
  }

  @Test
  void aRunHasBothTestsAndItsMaskerAndAThresholdItsIntervalAndStatus() throws IOException {
    Run like = MadeUp.run(Ear.LEFT, 500, 60, 3, 40);
    RunResult was = like.result();
    RunResult result =
        new RunResult(
            was.grounds(),
            40,
            40,
            Map.of(),
            9.0,
            0.4,
            1.0,
            List.of(new Look(40, 0.4, 0.001, 0.0025, 0.007)),
            was.average(),
            was.halfA(),
            was.halfB(),
            was.peaks());
    Stimulus masked =
        new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 500, new DbHl(60), new DbHl(25));
    Run run =
        new Run(
            like.id(),
            like.startedAt(),
            masked,
            false,
            true,
            PatientState.DROWSY,
            like.settings(),
            1,
            result,
            like.recording(),
            RunReview.NONE);
    Estimate estimate = new Estimate.Found(new DbHl(60), 50, new Estimate.Interval(40, 55));
    Patient other = MadeUp.patient("008", "Masked");
    records.add(other);
    MadeUpVisits.store(
        records,
        other,
        "2024-05-01",
        false,
        List.of(run),
        List.of(
            new Threshold(
                new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 500),
                SearchKind.ADAPTIVE,
                estimate,
                true,
                false,
                null)));

    List<CSVRecord> rows = csv(other);

    assertThat(
            Stream.of(
                    "threshold_status",
                    "interval_low_db_ehl",
                    "interval_high_db_ehl",
                    "masker_db_hl",
                    "patient_state")
                .map(rows.get(0)::get))
        .containsExactly("estimated", "40", "55", "25", "drowsy");
    assertThat(Stream.of("p", "template_p", "decided_by", "masker_db_hl").map(rows.get(1)::get))
        .containsExactly("0.4", "0.0025", "template", "25");
  }

  @Test
  void onlyAResponseHasAValueAndSimulatedResultsSaySo() throws IOException {
    JsonNode bundle = fhir(patient);
    List<JsonNode> reports = resources(bundle, "DiagnosticReport");
    assertThat(reports)
        .extracting(one -> one.path("status").asText())
        .containsExactly("final", "preliminary");
    assertThat(reports)
        .extracting(one -> one.at("/meta/security/0/code").asText())
        .containsExactly("", "HTEST");
    List<JsonNode> observations = resources(bundle, "Observation");
    assertThat(observations.subList(0, 8))
        .extracting(
            one ->
                one.at("/code/coding/0/code").asText()
                    + " "
                    + one.at("/valueQuantity/value").asText())
        .containsExactly(
            "89025-1 -5",
            "89017-8 0",
            "89019-4 ",
            "89023-6 25",
            "89024-4 20",
            "89016-0 35",
            "89018-6 60",
            "89022-8 ");
    assertThat(observations.get(7).at("/dataAbsentReason/text").asText())
        .isEqualTo("No response up to 100 dB HL");
    assertThat(observations).allMatch(one -> one.at("/method/text").asText().contains("cortical"));
    List<JsonNode> speech = observations.subList(8, 11);
    assertThat(speech).allMatch(one -> one.at("/code/text").asText().startsWith("SIMULATED"));
    // The loudest response has no louder one to support it, so it awaits a repeat.
    assertThat(speech)
        .extracting(one -> one.has("valueCodeableConcept"))
        .containsExactly(false, true, false);
    assertThat(speech)
        .extracting(one -> one.at("/interpretation/0/coding/0/code").asText())
        .containsExactly("ND", "", "IND");
  }

  @Test
  void hapiAcceptsTheBundleAndWouldNoticeAFault() throws IOException {
    String json = fhir(patient).toString();
    FhirValidation hapi = new FhirValidation();
    assertThat(hapi.errors(json)).isEmpty();
    assertThat(hapi.errors(json.replace("\"final\"", "\"signed\""))).isNotEmpty();
  }

  @Test
  void exportsAreAuditedUnlessTheFileCannotBeWritten() throws IOException {
    long before = exports();
    assertThatThrownBy(
            () ->
                new ResultExport(records)
                    .patient(patient.id(), ResultExport.Format.CSV, folder.resolve("gone/a.csv")))
        .hasMessageContaining("folder exists");
    csv(patient);
    assertThat(exports()).isEqualTo(before + 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Παράδειγμα", "Пример", "Nguyễn Thử", "تجربة", "测试見本예시"})
  void aNameSurvivesImportExportAndThePdf(String name) throws Exception {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "MRN,Surname,DOB\nN" + name.hashCode() + "," + name + ",1990-01-01");
    Reading rows = PatientList.read(list, null, null, LocalDate.of(2026, 1, 1));
    List<Patient> added = ImportPlan.of((Reading.Rows) rows, records).patients();
    records.addAll(added);
    MadeUpVisits.store(records, added.get(0), "2024-05-01", true, List.of(), List.of());

    assertThat(csv(added.get(0)).get(0).get("family_name")).isEqualTo(name);
    JsonNode bundle = fhir(added.get(0));
    assertThat(resources(bundle, "Patient").get(0).at("/name/0/family").asText()).isEqualTo(name);
    byte[] pdf =
        resources(bundle, "DiagnosticReport").get(0).at("/presentedForm/0/data").binaryValue();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(document)).contains(name);
    }
  }

  private static long exports() {
    return records.audit().entries(AuditFilter.ALL, 1000).stream()
        .filter(entry -> entry.action() == Action.EXPORTED)
        .count();
  }

  private static List<CSVRecord> csv(Patient whose) throws IOException {
    Path file = folder.resolve("results.csv");
    new ResultExport(records).patient(whose.id(), ResultExport.Format.CSV, file);
    try (CSVParser parser =
        CSVParser.parse(
            Files.readString(file).substring(1), CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  private static JsonNode fhir(Patient whose) throws IOException {
    Path file = folder.resolve("results.json");
    new ResultExport(records).patient(whose.id(), ResultExport.Format.FHIR, file);
    return new ObjectMapper().readTree(file.toFile());
  }

  private static List<JsonNode> resources(JsonNode bundle, String type) {
    return bundle.findValues("resource").stream()
        .filter(resource -> resource.path("resourceType").asText().equals(type))
        .toList();
  }
}
