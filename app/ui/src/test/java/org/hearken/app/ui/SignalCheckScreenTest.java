package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.app.ui.FxThread.shown;
import static org.hearken.app.ui.FxThread.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import javafx.scene.chart.LineChart;
import javafx.scene.control.ListView;
import org.hearken.app.MadeUp;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalCheckScreenTest extends ScreenRobot {
  @TempDir Path folder;

  @Test
  void reviewLeadsToASessionsRecordingsAndTheirComparison() throws Exception {
    try (Records records = Records.open(folder)) {
      Patient patient = MadeUp.patient("1", "Alpha");
      records.add(patient);
      List<Run> runs =
          List.of(MadeUp.run(Ear.RIGHT, 500, 70, 3, 40), MadeUp.run(Ear.RIGHT, 500, 50, 3, 40));
      MadeUp.session(records, patient, runs);
      Files.createDirectories(records.recordingsFolder());
      Files.writeString(
          records.recordingsFolder().resolve(runs.get(0).recording().name()), pulses(80));
      Files.writeString(
          records.recordingsFolder().resolve(runs.get(1).recording().name()), pulses(20));
    }
    Window window = ClinicWindow.open(folder, (owner, name) -> Optional.empty());
    try {
      compare();
    } finally {
      ClinicWindow.close(window);
    }
  }

  private void compare() throws Exception {
    clickOn(shown("#open-session"));
    clickOn(shown("#review-signal-check"));
    awaitComparison("Periodic pulses: 4.0 times smaller in B");
    LineChart<?, ?> pulse = (LineChart<?, ?>) shown("#signal-pulse");
    assertThat(pulse.getData()).hasSize(2).noneMatch(series -> series.getData().isEmpty());

    clickOn("#signal-b-stored");
    chooseFirst("#source-patients");
    chooseFirst("#source-recordings");
    clickOn("#source-open");
    awaitComparison("Periodic pulses: about the same");
    clickOn("#equipment-devices");
    shown("#device-list");
  }

  private void awaitComparison(String words) throws TimeoutException {
    Notice comparison = (Notice) shown("#signal-comparison");
    until(() -> comparison.text().contains(words));
  }

  private void chooseFirst(String id) throws TimeoutException {
    ListView<?> list = (ListView<?>) shown(id);
    until(() -> !list.getItems().isEmpty());
    interact(() -> list.getSelectionModel().selectFirst());
  }

  private static String pulses(double heightUv) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("time,Cz\n");
    for (int i = 0; i < 20_000; i++) {
      double t = i / 1000.0;
      double uv =
          heightUv * Math.exp(-(t % (1 / 61.0)) / 0.002)
              + 20 * Math.sin(2 * Math.PI * 50 * t)
              + random.nextGaussian();
      csv.append(t + "," + uv + "\n");
    }
    return csv.toString();
  }
}
