package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Decision;
import org.hearken.app.DemoVisit;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.DbHl;
import org.junit.jupiter.api.Test;

/** The window, the driver, the emulator and the database together, as an operator meets them. */
class WholeSessionTest extends AtTheDemo {
  @Test
  void byKeyboardAloneFromANewPatientToAReportAndBackAfterARestart() throws Exception {
    Keyboard keys = new Keyboard(operator);
    keys.writeOn("#patient-search", "0042");
    keys.tabBackTo("#add-patient");
    keys.pressOn("#add-patient", KeyCode.SPACE);
    keys.writeOn("#family-name", "Madeup\tTest\t0042\t1980-02-03");
    keys.pressOn("#birth-date", KeyCode.ENTER);
    operator.read("#patient-name", "Madeup");
    operator.push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
    keys.writeOn("#patient-search", "made");
    keys.pressOn("#patient-search", KeyCode.ENTER);
    keys.pressOn("#patient-list", KeyCode.ENTER);
    keys.pressOn("#start-session", KeyCode.SPACE);
    keys.pressOn("#connect", KeyCode.SPACE);
    keys.pressOn("#accept-impedances", KeyCode.SPACE);

    keys.tabBackTo("#mode-audiogram");
    operator.type(KeyCode.RIGHT, 2);
    keys.tabTo("#level");
    keys.pressOn("#level", KeyCode.ENTER);
    assertThat(outcome()).isEqualTo("Present");
    assertThat(operator.read("#run-sound")).isEqualTo("Right, 1 kHz, 60 dB HL");
    assertThat(operator.read("#level")).isEqualTo("40");
    assertThat(operator.read("#session-patient-details")).contains("0042");
    assertThat(operator.sees("#simulated-badge")).isTrue();

    keys.tabBackTo("#frequency-1000");
    operator.type(KeyCode.RIGHT, 2);
    keys.tabBackTo("#ear-right");
    operator.type(KeyCode.RIGHT);
    assertThat(outcomeOfAnUnheardTone(keys)).isEqualTo("Absent");

    keys.tabBackTo("#to-review");
    keys.pressOn("#to-review", KeyCode.SPACE);
    TextInputControl comment = (TextInputControl) operator.ready("#comment");
    operator.until(comment::isEditable);
    keys.writeOn("#comment", "Calm.");
    keys.tabTo("#export-pdf");
    keys.pressOn("#export-pdf", KeyCode.SPACE);
    operator.read("#review-notice", pdf.getFileName().toString());
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(report))
          .contains("Madeup, Test", "0042", "Calm.", "Present", "Absent", "SIMULATED");
    }
    keys.tabTo("#finish-session");
    keys.pressOn("#finish-session", KeyCode.SPACE);
    operator.until(
        () ->
            operator.scene().getFocusOwner() != null
                && "sign-session".equals(operator.scene().getFocusOwner().getId()));
    operator.read("#session-ended", "is finished");

    assertThat(operator.read("#comment", "Calm")).isEqualTo("Calm.");

    operator.quit();
    operator.launch();
    keys.writeOn("#patient-search", "0042");
    operator.read("#patient-name", "Madeup");
    keys.tabTo("#open-session");
    keys.pressOn("#open-session", KeyCode.SPACE);
    assertThat(operator.read("#comment", "Calm")).isEqualTo("Calm.");
    assertThat(operator.clicks()).isZero();

    operator.quit();
    List<Run> runs = stored().runs();
    assertThat(runs.get(0).result().decision()).isEqualTo(Decision.PRESENT);
    assertThat(runs.get(runs.size() - 1).result().decision()).isEqualTo(Decision.ABSENT);
  }

  @Test
  void poorContactAndLoudSoundsAreAskedAboutAndTheAnswersStored() throws Exception {
    operator.addPatient();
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
  void aRunOutlivesAPulledLinkAndEndsOnEscape() throws Exception {
    operator.addPatient();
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

  /**
   * The simulated EEG runs on between clicks, so no seed fixes it, and by design one run in twenty
   * without a response is called present. As in a clinic such a run is repeated; a detector that
   * works fails three in a row once in 8,000 times.
   */
  private String outcomeOfAnUnheardTone(Keyboard keys) {
    String outcome = "";
    for (int run = 0; run < 3 && !outcome.equals("Absent"); run++) {
      keys.tabTo("#level");
      operator.push(KeyCode.SHORTCUT, KeyCode.A);
      keys.writeOn("#level", "30");
      keys.pressOn("#level", KeyCode.ENTER);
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
