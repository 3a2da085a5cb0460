package org.hearken.app.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.session.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorScreenTest {
  @TempDir Path folder;

  @Test
  void theDemoShowsEachViewAndARecordingOutlivesAnotherTabAndReplays() throws Exception {
    Path file = folder.resolve("take.bdf");
    Operator operator = new Operator(folder.resolve("demo"), file);
    operator.launch();
    try {
      operator.click("#nav-equipment");
      operator.click("#equipment-monitor");
      choose(operator, 1);
      operator.click("#monitor-start");
      operator.read("#monitor-message", "monitoring only");
      operator.click("#monitor-record");
      operator.read("#monitor-link-figures", "Receiving");
      fill(operator, "#monitor-channels", "1-40");
      operator.read("#monitor-problem", "from 1 to 33");
      fill(operator, "#monitor-channels", "1-4,33");
      for (String view : List.of("average", "spectrum", "spikes", "link")) {
        operator.click("#monitor-" + view);
        Label about = (Label) operator.ready("#monitor-about");
        operator.until(
            () ->
                about.getText().matches("\\D*[1-9][\\d,.]* (sweeps|segments|spikes|intervals).*"));
      }
      operator.click("#monitor-field");
      operator.read("#monitor-about", "160 Hz");
      operator.click("#equipment-devices");
      operator.click("#equipment-monitor");
      fill(operator, "#monitor-note", "Door slammed");
      operator.click("#monitor-add-note");
      operator.read("#monitor-message", "Noted at");
      operator.click("#monitor-start");
      operator.read("#monitor-message", "Recorded");
      operator.read("#monitor-link-figures", "Stopped");
      try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
        assertThat(recording.channels()).hasSize(32);
        assertThat(recording.events()).extracting(Event::label).contains("Note: Door slammed");
      }

      choose(operator, 2);
      fill(operator, "#monitor-address", "replay:" + folder.resolve("missing.bdf"));
      operator.click("#monitor-start");
      operator.read("#monitor-message", "Cannot listen");
      fill(operator, "#monitor-address", "replay:" + file);
      operator.click("#monitor-start");
      operator.read("#monitor-about", "160 Hz");
      assertThat(operator.canUse("#monitor-note")).isFalse();
    } finally {
      operator.quit();
    }
  }

  @Test
  void theUnitIsLeftAloneDuringASession() {
    MonitorViewModel model =
        new MonitorViewModel(
            uri -> {
              throw new AssertionError("connected");
            },
            () -> true,
            Background.DIRECT);
    model.source.set(DeviceChoice.SIMULATED);
    model.start();
    assertThat(model.message.get().text()).contains("session is in progress");
  }

  private static void choose(Operator operator, int source) {
    ComboBox<?> box = (ComboBox<?>) operator.ready("#monitor-source");
    operator.interact(() -> box.getSelectionModel().select(source));
  }

  private static void fill(Operator operator, String id, String text) {
    TextField field = (TextField) operator.ready(id);
    operator.interact(() -> field.setText(text));
  }
}
