package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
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
  void theDemoAdultsAudiogramIsEstimatedOverruledAndReported() throws Exception {
    reachRecord("0001", "Adult");
    operator.click("#hz-500");
    operator.click("#hz-2000");
    operator.click("#start-audiogram");
    operator.sitThrough("The audiogram is saved");

    operator.chooseRow("#points", 0);
    operator.read("#run-sound", "Right, 1 kHz");
    operator.click("#overrule-point");
    operator.fill("#overrule-level", "35");
    operator.click("#save-overrule");
    operator.read("#overrule-problem", "Give a reason");
    operator.fill("#overrule-reason", "The halves disagree below this.");
    operator.click("#save-overrule");
    operator.until(() -> operator.row("#points", 0).contains("Overruled"));
    operator.interact(
        () ->
            assertThat(operator.row("#points", 0))
                .containsExactly("Right 1 kHz", "35", "25", "Overruled"));

    assertThat(report()).contains("Demo, Adult", "dB eHL", "The halves disagree below this.");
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

  private void reachRecord(String recordNumber, String name) {
    operator.fill("#patient-search", recordNumber);
    operator.read("#patient-name", name);
    operator.click("#start-session");
    operator.click("#connect");
    operator.click("#accept-impedances");
  }

  /** The report's text, on one line. */
  /** The search chose the patient, so every click so far came after that. */
  private void firstSweepCameWithinFourClicks() {
    operator.read("#run-accepted", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    assertThat(operator.clicks()).isBetween(1, 4);
  }

  private String report() throws IOException {
    operator.click("#to-review");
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
