package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.ui.FxThread.shown;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.hearken.analysis.Peak;
import org.hearken.app.MadeUp;
import org.hearken.app.MadeUpVisits;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Estimate;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewScreenTest extends ScreenRobot {
  @TempDir Path folder;

  @Test
  void reviewOpensOnTheAudiogramAndKeepsEachEdit() throws Exception {
    SessionRecord record;
    try (Records records = Records.open(folder)) {
      Patient patient = MadeUp.patient("1", "Alpha");
      records.add(patient);
      List<Run> runs = new ArrayList<>(MadeUpVisits.adaptiveRuns());
      runs.addAll(MadeUpVisits.aidedRuns());
      MadeUpVisits.store(
          records,
          patient,
          "2023-02-01",
          true,
          List.of(MadeUp.run(Ear.RIGHT, 500, 70, 3, 40)),
          MadeUpVisits.thresholds(-10));
      record =
          MadeUpVisits.store(
              records, patient, "2024-05-01", true, runs, MadeUpVisits.adaptiveThresholds());
    }
    Window window = ClinicWindow.open(folder, (owner, name) -> Optional.empty());
    try {
      review();
    } finally {
      ClinicWindow.close(window);
    }
    try (Records records = Records.open(folder)) {
      SessionRecord stored = records.session(record.session().id());
      assertThat(Thresholds.of(stored).get(0).estimate())
          .isEqualTo(new Estimate.Found(new DbHl(35), 25, null));
      List<Peak> peaks = stored.runs().get(0).peaks();
      assertThat(peaks).extracting(Peak::name).containsExactly("N1", "P2");
      assertThat(peaks.get(0).latencyMs()).isEqualTo(101);
      assertThat(peaks.get(1).latencyMs()).isGreaterThan(200);
    }
  }

  @Test
  void aRunIsExcludedOrGivenToTheOtherEarAndComesBack() throws Exception {
    try (Records records = Records.open(folder)) {
      Patient patient = MadeUp.patient("1", "Alpha");
      records.add(patient);
      MadeUp.session(
          records,
          patient,
          List.of(MadeUp.run(Ear.RIGHT, 500, 50, 4, 40), MadeUp.run(Ear.RIGHT, 500, 40, 3, 40)));
    }
    Window window = ClinicWindow.open(folder, (owner, name) -> Optional.empty());
    try {
      clickOn(shown("#open-session"));
      clickOn(shown("#review-waveforms"));
      Label details = (Label) shown("#run-details");
      giveReason("#wrong-ear", "Swapped");
      until(() -> details.getText().contains("corrected to the left. Reason: Swapped"));
      giveReason("#exclude-run", "Fell out");
      until(() -> details.getText().contains("counted in no result. Reason: Fell out"));
      assertThat(lookup(".trace").queryAllAs(Node.class))
          .extracting(Node::getAccessibleText)
          .anyMatch(text -> text.matches("Left ear, 500.*Excluded.*Ear corrected.*"));

      clickOn("#exclude-run");
      until(() -> !details.getText().contains("Fell out"));
      clickOn("#wrong-ear");
      until(() -> !details.getText().contains("Swapped"));
    } finally {
      ClinicWindow.close(window);
    }
  }

  private void giveReason(String button, String reason) throws Exception {
    clickOn(button);
    TextField field = (TextField) shown("#overrule-reason");
    interact(() -> field.setText(reason));
    clickOn("#save-overrule");
    until(() -> lookup("#overrule-sheet").tryQuery().isEmpty());
  }

  private void review() throws Exception {
    clickOn(shown("#patient-audiogram"));
    shown("#visits-audiogram");
    clickOn("#patient-latency");
    shown(".p1-point");
    clickOn("#patient-sessions").clickOn(shown("#open-session"));
    assertThat(((Notice) shown("#cross-hearing")).text()).contains("Left 2 kHz");
    clickOn("#overrule-threshold");
    TextField measured = (TextField) shown("#overrule-level");
    ComboBox<Object> finding = lookup("#overrule-finding").queryComboBox();
    interact(
        () ->
            finding.getItems().stream()
                .filter(one -> one.toString().equals("THRESHOLD"))
                .forEach(finding::setValue));
    interact(() -> measured.setText("35"));
    clickOn("#overrule-reason").write("No");
    clickOn("#save-overrule");
    await(
        ".earlier-visit",
        () -> lookup("#review-overlay").queryComboBox().getSelectionModel().select(1));
    until(() -> !lookup("#restore-threshold").query().isDisabled());
    clickOn("#review-speech");
    shown(".aided-cell");
    clickOn("#review-audiogram").clickOn(shown("#show-evidence"));
    shown(".earlier");
    Node p2 = from(loudestRight()).lookup(".peak-P2 .peak-dot").query();
    drag(p2).dropBy(20, 0);
    until(() -> !lookup("#restore-peaks").query().isDisabled());
    clickOn("#latency-N1").type(KeyCode.UP).clickOn("#toggle-P1");
  }

  private Node loudestRight() {
    return lookup(".trace")
        .match((Node row) -> row.getAccessibleText().startsWith("Right ear, 500 Hz, 70"))
        .query();
  }

  private Node await(String query, Runnable after) throws TimeoutException {
    interact(after);
    return shown(query);
  }
}
