package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearken.app.ui.FxThread.until;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TableView;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.PickResult;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.app.MadeUp;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.exchange.ResultExport;
import org.hearken.app.importing.ForeignFile;
import org.hearken.app.report.SessionReport;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Theme;
import org.hearken.app.ui.patients.PatientsView;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;

@SuppressWarnings("NullAway.Init")
class RecordingImportScreenTest extends ScreenRobot {
  @TempDir Path folder;
  private final Patient patient = MadeUp.patient("R2", "Sample");
  private Clinic clinic;
  private Stage stage;

  @BeforeEach
  void open() throws Exception {
    clinic = Clinic.open(folder.resolve("clinic"));
    clinic.records().add(MadeUp.patient("A1", "Alpha"));
    clinic.records().add(patient);
    FxToolkit.registerPrimaryStage();
    interact(
        () -> {
          PatientsView view = new PatientsView(clinic, unused -> {}, () -> false);

          Scene scene = new Scene(new StackPane(view), 1280, 720);
          Theme.applyTo(scene);
          stage = new Stage();
          stage.setScene(scene);
          stage.show();
          view.enter();
        });
    until(() -> lookup(patient.displayName()).tryQuery().isPresent());
  }

  @AfterEach
  void close() {
    interact(stage::close);
    Background.SHARED.awaitFinished();
    Background.IN_ORDER.awaitFinished();
    clinic.close();
  }

  @Test
  void realEegDroppedOnAPatientBecomesAnImportedSession() throws Exception {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    Path file = Path.of(data, "auditory", "muse1.csv");
    JsonNode expected =
        new ObjectMapper().readTree(file.resolveSibling("expected.json").toFile()).get("muse1.csv");
    dropOnPatient(file);
    until(() -> table("#import-events").getItems().size() == 2);
    select("#import-channels", 0, 3);
    press("#use-active");
    assign(0, 1);
    fill("#import-latency", "290");
    until(() -> notice("#import-message").contains("when it was recorded"));
    fill("#import-start", "2024-03-09 14:30");
    until(this::importable);
    assertThat(clinic.records().sessions(patient.id())).isEmpty();
    press("#confirm-import");
    until(() -> lookup("#review-imported").tryQuery().isPresent());
    assertThat(notice("#review-imported")).contains("entered by the operator");
    press("#review-waveforms");
    press("#back-to-patients");
    until(() -> lookup("Imported").tryQuery().isPresent());

    SessionRecord stored = clinic.records().history(patient.id()).get(0);
    RunResult result = stored.runs().get(0).result();
    assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    assertThat(result.presented()).isEqualTo(expected.get("presented").asInt());
    assertThat(result.t2()).isCloseTo(expected.get("t2").asDouble(), withinPercentage(1));
    assertThat(result.residualNoiseUv())
        .isCloseTo(expected.get("residualNoiseUv").asDouble(), withinPercentage(1));
    assertMarkedInExports(stored);
  }

  private void assertMarkedInExports(SessionRecord stored) throws IOException {
    ResultExport export = new ResultExport(clinic.records());
    export.session(stored.session().id(), ResultExport.Format.CSV, folder.resolve("a.csv"));
    export.session(stored.session().id(), ResultExport.Format.FHIR, folder.resolve("a.json"));
    assertThat(Files.readString(folder.resolve("a.csv")))
        .contains(",imported,level_source", ",true,entered_by_operator");
    assertThat(Files.readString(folder.resolve("a.json")))
        .contains("test (imported recording)", "not calibrated by Hearken");
    try (PDDocument pdf =
        Loader.loadPDF(SessionReport.bytes(stored, clinic.records().clinicDetails()))) {
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
          .contains(
              "Imported from a file",
              "not calibrated by Hearken",
              "Active: TP9, TP10",
              "290 ms after its marker")
          .doesNotContain("calibrated on", "Vertex (active)");
    }
  }

  @Test
  void aCutFileWithNoUnitAndAnotherNameWarnsAndAsks() throws Exception {
    Path file =
        ForeignFile.bdf(folder.resolve("other.bdf"), "", "H-4711 F 02-MAY-1951 Zelda_Quimby");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 100));
    dropOnPatient(file);
    until(() -> table("#import-events").getItems().size() == 2);
    assertThat(notice("#import-identity")).contains("Zelda Quimby", "H-4711", "1951");
    assertThat(notice("#import-warnings")).contains("record");
    select("#import-channels", 0);
    press("#use-active");
    assign(1);
    until(() -> notice("#import-message").contains("Choose the unit"));
    choose("#import-unit", VoltageUnit.MICROVOLTS);
    until(() -> table("#import-runs").getItems().size() == 1);
    assertThat(importable()).isFalse();
    press("#import-same-patient");
    until(this::importable);
    press("#cancel-import");
    assertThat(clinic.records().sessions(patient.id())).isEmpty();
    assertThat(clinic.records().recordingsFolder()).isEmptyDirectory();
  }

  @Test
  void aTableWithNoClockAsksForItsRate() throws Exception {
    dropOnPatient(
        Files.writeString(
            folder.resolve("bare.csv"), "Cz (uV),marker\n1.5,0\n12.5,1\n-3.5,0\n7.5,0\n"));
    until(() -> notice("#import-message").contains("sampling rate"));
    fill("#import-rate", "250");
    until(() -> table("#import-channels").getItems().size() == 1);
  }

  /** As an event: Monocle's own drag and drop depends on where the last test left the mouse. */
  private void dropOnPatient(Path file) throws TimeoutException {
    interact(
        () -> {
          Node name = lookup(patient.displayName()).query();
          Dragboard board =
              DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
          board.setContent(Map.of(javafx.scene.input.DataFormat.FILES, List.of(file.toFile())));
          name.fireEvent(
              new DragEvent(
                  DragEvent.DRAG_DROPPED,
                  board,
                  0,
                  0,
                  0,
                  0,
                  TransferMode.COPY,
                  null,
                  name,
                  new PickResult(name, 0, 0)));
        });
    until(() -> lookup("#confirm-import").tryQuery().isPresent());
  }

  private void assign(int first, int... more) {
    select("#import-events", first, more);
    choose("#stimulus-ear", Ear.RIGHT);
    fill("#stimulus-hz", "523");
    fill("#stimulus-hl", "60");
    press("#assign-stimulus");
  }

  private boolean importable() {
    return !lookup("#confirm-import").query().isDisabled();
  }

  private TableView<?> table(String id) {
    return lookup(id).queryTableView();
  }

  private String notice(String id) {
    return lookup(id).queryAs(Notice.class).text();
  }

  private void select(String id, int first, int... more) {
    interact(() -> table(id).getSelectionModel().selectIndices(first, more));
  }

  private <T> void choose(String id, T value) {
    interact(() -> lookup(id).<T>queryComboBox().setValue(value));
  }

  private void fill(String id, String text) {
    interact(() -> lookup(id).queryTextInputControl().setText(text));
  }

  private void press(String id) {
    interact(() -> lookup(id).queryAs(ButtonBase.class).fire());
  }
}
