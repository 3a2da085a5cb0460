package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Decision;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;

/** The two automatic tests through the window, from a demo patient to the report. */
class AutomaticTestsTest extends AtTheDemo {
  @Test
  void theDemoAdultsAudiogramIsStoppedContinuedConfirmedOverruledAndSigned() throws Exception {
    reachRecord("0001", "Adult");
    operator.click("#hz-500");
    operator.click("#hz-2000");
    operator.click("#demo-speed-20");

    operator.click("#start-audiogram");
    operator.read("#run-accepted", "2", "3", "4", "5", "6", "7", "8", "9");
    operator.click("#pause-run");
    operator.click("#step-impedance");
    operator.click("#accept-impedances");
    operator.read("#record-advice", "The test is paused");
    operator.click("#pause-run");
    operator.read("#record-advice", "Recording");
    operator.click("#stop-sound");
    operator.read("#record-advice", "Start goes on");

    operator.click("#start-audiogram");
    operator.sitThrough("Start goes on");

    operator.chooseRow("#points", 0);
    operator.read("#run-sound", "Right, 1 kHz");
    operator.click("#confirm-point");
    operator.sitThrough("Start goes on");
    operator.interact(() -> assertThat(operator.row("#points", 0)).last().isEqualTo("Confirmed"));

    operator.chooseRow("#points", 1);
    operator.click("#overrule-point");
    operator.choose("#overrule-finding", "THRESHOLD");
    operator.fill("#overrule-level", "35");
    operator.click("#save-overrule");
    operator.read("#overrule-problem", "Give a reason");
    operator.fill("#overrule-reason", "The halves disagree below this.");
    operator.click("#save-overrule");
    operator.until(() -> operator.row("#points", 1).contains("25 *"));
    settleConflicts();

    sign();
    assertThat(exported())
        .contains(
            "Demo, Adult", "Signed by Demo", "Confirmed: ", "The halves disagree below this.");
    Map<AudiogramPoint, Estimate> found =
        stored("0001").thresholds().stream()
            .collect(Collectors.toMap(Threshold::point, Threshold::automatic));
    assertThat(found.keySet())
        .containsExactlyInAnyOrder(
            point(Ear.RIGHT, 1000), point(Ear.RIGHT, 4000),
            point(Ear.LEFT, 1000), point(Ear.LEFT, 4000));
    // The EEG runs on between clicks, so no seed fixes a threshold. The ears differ by 45 dB here.
    assertThat(heardFromDb(found.get(point(Ear.LEFT, 4000))))
        .isGreaterThan(heardFromDb(found.get(point(Ear.RIGHT, 4000))));
    assertThat(found.get(point(Ear.RIGHT, 4000))).isInstanceOf(Estimate.Found.class);
  }

  @Test
  void theDemoInfantsAidedGridIsFilledInFourClicksAndReported() throws Exception {
    reachRecord("0002", "Infant");
    operator.click("#start-aided");
    firstSweepCameWithinFourClicks();
    operator.sitThrough("The grid is saved");
    String summary = operator.read("#parent-summary", "/m/");

    operator.click("#aided-ear-right");
    operator.read("#record-hint", "Block the left ear");
    operator.read("#parent-summary", "appears here");

    String firstLine = summary.lines().findFirst().orElseThrow();
    assertThat(report()).contains("Demo, Infant", "/m/", "/g/", "/t/", "/s/", "dB SPL", firstLine);
    List<AidedGrid> grids = AidedGrid.of(stored("0002").runs());
    assertThat(grids).hasSize(1);
    AidedGrid grid = grids.get(0);
    assertThat(grid.aided()).isTrue();
    assertThat(grid.ear()).isEqualTo(Ear.BOTH);
    assertThat(grid.sounds()).containsExactlyInAnyOrder("/m/", "/g/", "/t/", "/s/");
    assertThat(grid.cell("/m/", new DbSpl(65)).orElseThrow().outcome()).isEqualTo(Decision.PRESENT);
  }

  /** A search's runs contradict it now and then, and that would stop the signing. */
  private void settleConflicts() {
    for (int row = 0; row < 4; row++) {
      int at = row;
      if (Operator.onScreen(() -> operator.row("#points", at).get(2).contains("‡"))) {
        operator.chooseRow("#points", row);
        operator.click("#overrule-point");
        operator.fill("#overrule-reason", "A chance detection.");
        operator.click("#save-overrule");
        operator.until(() -> !operator.row("#points", at).get(2).contains("‡"));
      }
    }
  }

  private void sign() {
    operator.click("#to-review");
    operator.click("#finish-session");
    operator.read("#session-ended", "is finished");
    operator.click("#sign-session");
    operator.until(() -> !operator.scene().getRoot().lookupAll(".open-warning").isEmpty());
    operator.interact(
        () ->
            operator
                .scene()
                .getRoot()
                .lookupAll(".open-warning")
                .forEach(box -> ((CheckBox) box).fire()));
    operator.click("#filing-sign");
    operator.ready("#amend-session");
  }

  private void reachRecord(String recordNumber, String name) {
    operator.fill("#patient-search", recordNumber);
    operator.read("#patient-name", name);
    operator.click("#start-session");
    operator.click("#connect");
    operator.click("#accept-impedances");
  }

  /** The search chose the patient, so every click so far came after that. */
  private void firstSweepCameWithinFourClicks() {
    operator.read("#run-accepted", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    assertThat(operator.clicks()).isBetween(1, 4);
  }

  private String report() throws IOException {
    operator.click("#to-review");
    return exported();
  }

  /** The report's text, on one line. */
  private String exported() throws IOException {
    operator.click("#export-pdf");
    operator.read("#review-notice", pdf.getFileName().toString());
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      return new PDFTextStripper().getText(report).replaceAll("\\s+", " ");
    }
  }

  private SessionRecord stored(String recordNumber) throws Exception {
    operator.quit();
    try (Records records = Records.open(data)) {
      UUID patient = records.search(recordNumber, 1).get(0).id();
      return records.session(records.sessions(patient).get(0).id());
    }
  }

  private static AudiogramPoint point(Ear ear, int hz) {
    return new AudiogramPoint(ear, Transducer.INSERT, hz);
  }

  private static double heardFromDb(Estimate estimate) {
    return estimate instanceof Estimate.NoResponse none
        ? none.loudest().value()
        : ((Estimate.Found) estimate).correctedDbEhl();
  }
}
