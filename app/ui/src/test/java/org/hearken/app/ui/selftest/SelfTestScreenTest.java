package org.hearken.app.ui.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.session.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfTestScreenTest {
  @TempDir Path folder;

  @Test
  void theDemoCatchesAnAcCoupledInputAndSavesTheReport() throws Exception {
    Path pdf = folder.resolve("self-test.pdf");
    Operator operator = new Operator(folder.resolve("demo"), pdf);
    operator.launch();
    try {
      operator.click("#nav-equipment");
      operator.click("#equipment-self-test");
      operator.read("#self-test .badge", "Simulated");
      operator.read("#self-test-instruction", "Join the active, reference and ground leads");
      operator.click("#run-step");
      operator.read("#self-test-message", "First confirm");
      operator.click("#nobody-connected");
      operator.click("#next-step");
      operator.read("#self-test-instruction", "attenuator");
      ComboBox<?> fault = (ComboBox<?>) operator.ready("#demo-fault");
      operator.interact(() -> fault.getSelectionModel().select(1));
      operator.click("#run-step");
      operator.read("#self-test-outcome .notice", "AC-coupled");
      assertThat(operator.read("#self-test-verdict", "Failed")).contains("do not test patients");
      operator.click("#save-self-test");
      operator.read("#self-test-message", "saved as");
      assertThat(pdf).isNotEmptyFile();

      operator.click("#equipment-devices");
      operator.click("#equipment-self-test");
      operator.read("#self-test-outcome .notice", "AC-coupled");
      assertThat(((CheckBox) operator.ready("#nobody-connected")).isSelected()).isFalse();
    } finally {
      operator.quit();
    }
  }

  @Test
  void theUnitIsLeftAloneDuringASession() {
    SelfTestViewModel model =
        new SelfTestViewModel(
            DeviceChoice.SIMULATED,
            device -> {
              throw new AssertionError("connected");
            },
            () -> true,
            Background.DIRECT);
    model.nobodyConnected.set(true);
    model.run();
    assertThat(model.message.get().text()).contains("session is in progress");
    assertThat(model.outcomes).isEmpty();
  }
}
