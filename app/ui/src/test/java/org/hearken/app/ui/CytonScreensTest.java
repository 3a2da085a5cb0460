package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.ComboBox;
import javafx.stage.Stage;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.acquisition.cyton.CytonAddress;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.app.DemoVisit;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.exchange.ResultExport;
import org.hearken.app.importing.Mapping;
import org.hearken.app.importing.SessionImport;
import org.hearken.app.importing.SourceFile;
import org.hearken.app.offline.Montage;
import org.hearken.app.session.Booth;
import org.hearken.app.session.CytonBooth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.Labels;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.OnsetTiming;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** An emulated Cyton on pseudo-terminals, from the device form to the report. */
class CytonScreensTest {
  private final Patient patient = DemoVisit.aged("T-1", Period.ofYears(40));
  @TempDir Path folder;
  private volatile CytonBooth unit;
  private Clinic clinic;
  private Window window;
  private Desk desk;

  @AfterEach
  void quit() throws Exception {
    if (window != null) {
      FxThread.onScreen(window::close).get(60, TimeUnit.SECONDS);
    }
    if (unit != null) {
      unit.close();
    }
  }

  @Test
  void withATriggerThereAreLatenciesAndNoSwitch() throws Exception {
    addCyton("D11");
    desk.press("#add-device");
    choose("#device-kind", Amplifiers.provider("esp32").orElseThrow());
    desk.fill("#device-name", "Research rig");
    desk.fill("#device-host", "127.0.0.1");
    desk.press("#save-device");
    desk.read("#monitoring-only", "150 to 7500 Hz");
    assertThat(has("#calibration")).isFalse();

    setUp();
    desk.read("#not-offered", "Research rig is for monitoring only");
    assertThat(((ComboBox<?>) desk.ready("#device")).getItems()).hasSize(1);
    desk.press("#connect");
    desk.press("#accept-impedances");
    assertThat(desk.read("#record-advice", "microphone trigger on")).doesNotContain("switch");
    desk.press("#mode-single");
    runToReview();
    desk.ready("#latency-N1");

    assertThat(report())
        .contains("A microphone trigger", "as at calibration")
        .doesNotContain("loop-back", "software");
    assertThat(stored().runs().get(0).peaks()).isNotEmpty();
  }

  @Test
  void softwareTimingIsAskedAboutAndLeavesNoLatencyAnywhere() throws Exception {
    addCyton("none");
    setUp();
    desk.press("#connect");
    desk.press("#cancel");
    assertThat(clinic.records().sessions(patient.id())).isEmpty();
    desk.press("#connect");
    desk.press("#confirm");
    desk.press("#accept-impedances");
    desk.ready("#untimed-badge");
    runToReview();
    desk.read("#review-untimed", "no peak can be marked");
    assertThat(has("#latency-N1")).isFalse();
    assertThat(report()).contains("Timed by software");

    Records records = clinic.records();
    UUID id = stored().session().id();
    Run run = stored().runs().get(0);
    assertThat(MergedRuns.merge(List.of(run, run)).peaks()).isEmpty();
    RunReview marked = new RunReview(List.of(new Peak("N1", 100, -5)), null, null);
    assertThatThrownBy(
            () -> records.filing().edit(id, null, edits -> edits.review(run.id(), marked)))
        .hasMessageContaining("timed by software");
    Path csv = folder.resolve("results.csv");
    new ResultExport(records).session(id, ResultExport.Format.CSV, csv);
    assertThat(Files.readAllLines(csv).get(1)).contains(",calibration,software,");

    // Nor does its recording regain them by being imported.
    SourceFile file =
        SourceFile.read(
            records.recordingsFolder().resolve(run.recording().name()), ReadOptions.DEFAULT);
    Mapping mapping =
        new Mapping(
            new Montage(List.of(0), List.of(), false),
            Map.of(Labels.of(run.stimulus()), run.stimulus()),
            0,
            file.start().orElseThrow(),
            AgeGroup.ADULT,
            PatientState.AWAKE);
    SessionRecord imported =
        records.session(new SessionImport(patient, file, mapping).save(records));
    assertThat(imported.runs().get(0).decision()).isEqualTo(Decision.PRESENT);
    assertThat(imported.runs().get(0).peaks()).isEmpty();
    assertThat(imported.session().setup().timing()).isEqualTo(OnsetTiming.SOFTWARE);
  }

  private void addCyton(String trigger) throws Exception {
    assumeTrue(VirtualCable.available(), "socat is not installed");
    String uri = "cyton:" + folder.resolve("pc") + "?trigger=" + trigger;
    Path data = folder.resolve("data");
    clinic = Clinic.open(data, (device, profile) -> plugIn(trigger));
    clinic.records().add(patient);
    clinic.records().equipment().add(uri, SimulatedCalibration.of(Transducer.INSERT, List.of()));
    FxToolkit.registerPrimaryStage();
    desk = new Desk(FxThread.onScreen(Stage::new));
    window =
        FxThread.onScreen(
            () ->
                Window.openWithoutSignIn(
                    desk.stage(),
                    data,
                    () -> clinic,
                    (owner, name) -> Optional.of(folder.resolve("report.pdf"))));

    desk.press("#nav-equipment");
    desk.press("#add-device");
    choose("#device-kind", Amplifiers.provider("cyton").orElseThrow());
    desk.fill("#device-name", "Emulated Cyton");
    desk.fill("#serial-port", CytonAddress.parse(uri).port());
    choose("#trigger", trigger);
    desk.press("#save-device");
    desk.read("#device-message", "Choose the sound output");
    choose("#sound-output", "");
    desk.press("#save-device");
    desk.read("#one-volume", "only for this output");
    assertThat(has("#part-impedance")).isFalse();
    assertThat(has("#part-insert")).isTrue();
    assertThat(clinic.devices()).containsExactly(new DeviceChoice("Emulated Cyton", uri));
  }

  /** Only from Connect to the run's end, since the emulator goes as fast as it can. */
  private Booth plugIn(String trigger) {
    try {
      unit =
          new CytonBooth(
              folder,
              new ArtificialPatient(10, 1),
              CytonEmulator.Quirks.NONE,
              "?trigger=" + trigger);
      return unit.booth;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void setUp() throws Exception {
    desk.press("#nav-patients");
    desk.press("#start-session");
    desk.read("#calibration-state", "volume");
  }

  private void runToReview() throws Exception {
    desk.press("#start-run");
    desk.read("#run-outcome", "Present");
    desk.press("#to-review");
    unit.emulator.power(false);
    desk.press("#review-waveforms");
  }

  private String report() throws Exception {
    desk.press("#export-pdf");
    desk.read("#review-notice", "report.pdf");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private SessionRecord stored() {
    return clinic.records().history(patient.id()).get(0);
  }

  private boolean has(String id) {
    return FxThread.onScreen(() -> desk.stage().getScene().lookup(id) != null);
  }

  @SuppressWarnings("unchecked")
  private <T> void choose(String id, T value) throws Exception {
    ComboBox<T> box = (ComboBox<T>) desk.ready(id);
    WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> box.setValue(value)));
  }
}
