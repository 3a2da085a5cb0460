package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Decision;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.DbHl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window, the driver, the emulator and the database together, as an operator meets them. */
class WholeSessionTest {
  private Path data;
  private Path pdf;
  private Operator operator;

  @BeforeEach
  void launch(@TempDir Path folder) throws Exception {
    data = folder.resolve("data");
    pdf = folder.resolve("report.pdf");
    operator = new Operator(data, pdf);
    operator.launch();
  }

  @AfterEach
  void quit() throws Exception {
    try {
      assertThat(operator.sees("#fault")).as("an uncaught error").isFalse();
    } finally {
      operator.quit();
    }
  }

  @Test
  void fromANewPatientToAReportAndBackAfterARestart() throws Exception {
    addPatient();
    operator.click("#start-session");
    operator.click("#connect");
    operator.click("#accept-impedances");
    operator.click("#mode-single");
    operator.click("#start-run");
    assertThat(outcome()).isEqualTo("Present");
    assertThat(operator.read("#run-sound")).isEqualTo("Right, 1 kHz, 60 dB HL");
    assertThat(operator.read("#level")).isEqualTo("40");
    assertThat(operator.read("#session-patient-details")).contains("0042");
    assertThat(operator.sees("#simulated-badge")).isTrue();

    operator.click("#ear-left");
    operator.click("#frequency-4000");
    assertThat(outcomeOfAnUnheardTone()).isEqualTo("Absent");

    operator.click("#to-review");
    operator.fill("#comment", "Calm throughout.");
    operator.click("#export-pdf");
    operator.read("#review-notice", pdf.getFileName().toString());
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(report))
          .contains("Madeup, Test", "0042", "Calm throughout.", "Present", "Absent", "SIMULATED");
    }
    operator.click("#finish-session");
    operator.read("#session-ended", "is finished");

    operator.quit();
    operator.launch();
    operator.fill("#patient-search", "0042");
    operator.read("#patient-name", "Madeup");
    operator.click("#open-session");
    assertThat(operator.read("#comment", "Calm")).isEqualTo("Calm throughout.");
    operator.quit();
    List<Run> runs = stored().runs();
    assertThat(runs.get(0).result().decision()).isEqualTo(Decision.PRESENT);
    assertThat(runs.get(runs.size() - 1).result().decision()).isEqualTo(Decision.ABSENT);
  }

  @Test
  void poorContactAndLoudSoundsAreAskedAboutAndTheAnswersStored() throws Exception {
    addPatient();
    operator.click("#start-session");
    operator.click("#connect");
    operator.click("#demo-reference-loose");
    operator.read("#reference-verdict", "Poor");
    operator.click("#accept-impedances");
    operator.click("#cancel");
    assertThat(operator.canUse("#step-record")).isFalse();
    operator.click("#accept-impedances");
    operator.click("#confirm");

    operator.click("#mode-single");
    operator.fill("#level", "105");
    operator.click("#start-run");
    operator.read("#record-advice", "105");
    assertThat(operator.read("#level")).isEqualTo("105");
    assertThat(operator.sees("#confirm")).isFalse();

    operator.fill("#level", "85");
    operator.click("#start-run");
    operator.pressOn("#cancel", KeyCode.ESCAPE);
    assertThat(operator.read("#run-sound")).isEqualTo("No run yet");
    operator.click("#start-run");
    operator.click("#confirm");
    outcome();

    operator.quit();
    assertThat(stored().impedanceChecks())
        .extracting(ImpedanceCheck::poorConfirmed)
        .containsExactly(true);
    assertThat(stored().runs()).extracting(Run::loudConfirmed).containsExactly(true);
  }

  @Test
  void byKeyboardARunOutlivesAPulledLinkAndEndsOnEscape() throws Exception {
    addPatient();
    operator.click("#start-session");
    operator.pressOn("#connect", KeyCode.SPACE);
    operator.pressOn("#accept-impedances", KeyCode.SPACE);
    // An unheard tone in real time: the run would take minutes to end by itself.
    operator.interact(((ToggleButton) operator.ready("#mode-single"))::fire);
    for (String choice : List.of("#demo-speed-1", "#ear-left", "#frequency-4000")) {
      operator.interact(((ToggleButton) operator.ready(choice))::fire);
    }
    operator.interact(operator.ready("#level")::requestFocus);
    operator.pressOn("#level", KeyCode.DOWN);
    operator.pressOn("#level", KeyCode.ENTER);
    operator.read("#run-accepted", "1", "2", "3");

    operator.click("#demo-pull-link");
    operator.read("#record-advice", "Nothing recorded is lost");
    operator.read("#link-health", "quiet");
    operator.read("#run-outcome", "Paused");
    assertThat(operator.canUse("#pause-run")).isFalse();
    int before = accepted();
    assertThat(before).isPositive();

    operator.click("#demo-pull-link");
    operator.pressOn("#pause-run", KeyCode.SPACE);
    DemoVisit.await(() -> {}, () -> accepted() > before);
    operator.type(KeyCode.ESCAPE);
    assertThat(outcome()).isEqualTo("Inconclusive");

    operator.quit();
    Run run = stored().runs().get(0);
    assertThat(run.stimulus().level()).isEqualTo(new DbHl(55));
    assertThat(run.result().accepted()).isBetween(before + 1, 119);
  }

  private void addPatient() {
    operator.click("#add-patient");
    operator.fill("#family-name", "Madeup");
    operator.fill("#given-name", "Test");
    operator.fill("#record-number", "0042");
    operator.fill("#birth-date", "1980-02-03");
    operator.click("#save-patient");
    operator.read("#patient-name", "Madeup");
  }

  /**
   * The simulated EEG runs on between clicks, so no seed fixes it, and by design one run in twenty
   * without a response is called present. As in a clinic such a run is repeated; a detector that
   * works fails three in a row once in 8,000 times.
   */
  private String outcomeOfAnUnheardTone() {
    String outcome = "";
    for (int run = 0; run < 3 && !outcome.equals("Absent"); run++) {
      operator.fill("#level", "30");
      operator.click("#start-run");
      outcome = outcome();
    }
    return outcome;
  }

  private String outcome() {
    return operator.read("#run-outcome", "Present", "Absent", "Inconclusive", "Failed");
  }

  private int accepted() {
    return Integer.parseInt(operator.read("#run-accepted"));
  }

  private SessionRecord stored() {
    try (Records records = Records.open(data)) {
      return records.session(records.sessions(records.search("0042", 1).get(0).id()).get(0).id());
    }
  }
}
