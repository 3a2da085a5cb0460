package org.hearken.app.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.app.MadeUp;
import org.hearken.app.recording.MadeUpRecordings;
import org.hearken.patients.Mistake;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MistakesExportTest {
  @TempDir Path folder;

  @Test
  void theReportAndEachExportGiveTheMistakeAndItsReason() throws IOException {
    try (Records records = Records.open(folder.resolve("data"))) {
      Patient patient = MadeUp.patient("1", "Demo");
      records.add(patient);
      List<Run> runs =
          List.of(MadeUp.run(Ear.RIGHT, 500, 40, 4, 40), MadeUp.run(Ear.RIGHT, 2000, 40, 4, 40));
      SessionRecord signed = MadeUp.session(records, patient, runs);
      records.filing().sign(signed);
      records
          .filing()
          .edit(
              signed.session().id(),
              "Checked",
              edits -> {
                edits.mistakes().exclude(runs.get(0).id(), because("Insert fell out"));
                edits.mistakes().correctEar(runs.get(1).id(), because("Swapped"));
              });
      SessionRecord record = records.session(signed.session().id());

      String csv = new String(ResultsCsv.of(List.of(record)), StandardCharsets.UTF_8);
      assertThat(CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get()).getRecords())
          .extracting(
              row -> row.get("kind") + " " + row.get("ear") + " " + row.get("hz"),
              row -> row.get("outcome"),
              row -> row.get("recorded_ear"),
              row -> row.get("exclusion_reason"),
              row -> row.get("ear_correction_reason"))
          .containsExactly(
              tuple("threshold left 2000", "inconclusive", "", "", ""),
              tuple("run right 500", "excluded", "right", "Insert fell out", ""),
              tuple("run left 2000", "present", "right", "", "Swapped"));
      assertThat(new String(AveragesCsv.of(record), StandardCharsets.UTF_8))
          .contains("Reason: Insert fell out", "Reason: Swapped");

      Path file = folder.resolve("results.json");
      new ResultExport(records).session(record.session().id(), ResultExport.Format.FHIR, file);
      JsonNode fhir = new ObjectMapper().readTree(file.toFile());
      String[] summary = {
        "excluded run 1 from all results. Reason: Insert fell out", "corrected the ear of run 2"
      };
      assertThat(fhir.findValue("conclusion").asText()).contains(summary);
      try (PDDocument pdf =
          Loader.loadPDF(fhir.findValue("presentedForm").findValue("data").binaryValue())) {
        assertThat(new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00a0]+", " "))
            .contains(summary)
            .contains(
                "Excluded, and counted in no result. Reason: Insert fell out",
                "Recorded as the right ear, and corrected to the left. Reason: Swapped",
                "Before: counted. After: excluded (audiologist: Insert fell out).",
                "Before: right (as recorded). After: left (audiologist: Swapped).");
      }
    }
  }

  @Test
  void aSharedDataSetNamesTheRunsButNotTheReasons() throws IOException {
    try (Records records = Records.open(folder.resolve("data"))) {
      SessionRecord record =
          MadeUpRecordings.store(records, MadeUpRecordings.record(records, 250, 2, 0));
      records
          .filing()
          .edit(
              record.session().id(),
              null,
              edits -> {
                edits.mistakes().exclude(record.runs().get(0).id(), because("Private"));
                edits.mistakes().correctEar(record.runs().get(0).id(), because("Private"));
              });
      new SignalExport(records)
          .write(
              record.session().id(), SignalExport.Format.BIDS, folder.resolve("bids"), done -> {});

      assertThat(Files.readString(folder.resolve("bids/README")))
          .contains("excluded result 1", "was played to the other ear")
          .doesNotContain("Private");
    }
  }

  private static Mistake because(String reason) {
    return new Mistake(Mistake.Scope.RUN, reason, Instant.EPOCH);
  }
}
