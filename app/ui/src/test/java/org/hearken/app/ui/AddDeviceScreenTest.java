package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.DeviceChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Add device, for a kind that the source does not know. */
class AddDeviceScreenTest {
  @Test
  void aProvidersFieldsWordsAndChecksMakeItsForm(@TempDir Path folder) throws Exception {
    Clinic clinic = Clinic.open(folder);
    FxToolkit.registerPrimaryStage();
    Desk desk = new Desk(FxThread.onScreen(Stage::new));
    Window window =
        FxThread.onScreen(
            () ->
                Window.openWithoutSignIn(
                    desk.stage(), folder, () -> clinic, (owner, name) -> Optional.empty()));
    try {
      desk.press("#nav-equipment");
      desk.press("#add-device");
      ComboBox<?> kinds = (ComboBox<?>) desk.ready("#device-kind");
      // Every kind's form is built on the way to the last, which is the tests' own.
      for (int i = 1; i < kinds.getItems().size(); i++) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(kinds.getSelectionModel()::selectNext));
      }
      desk.read("#device-kind", "Made-up amplifier");
      desk.read("#stream-unit", "Microvolts");
      desk.fill("#device-name", "Booth 2");
      desk.press("#save-device");
      desk.read("#device-message", "Choose the stream.");

      MenuButton found = (MenuButton) desk.ready("#stream-names");
      WaitForAsyncUtils.waitFor(
          60, TimeUnit.SECONDS, () -> !FxThread.onScreen(found.getItems()::isEmpty));
      MenuItem stream = found.getItems().get(0);
      assertThat(stream.getText()).isEqualTo("Left bench: 2 channels");
      WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(stream::fire));
      desk.press("#save-device");

      desk.read("#device-list", "Made-up, Left bench");
      desk.ready("#part-insert");
      assertThat(clinic.devices())
          .containsExactly(new DeviceChoice("Booth 2", "madeup:Left bench?unit=uV"));
    } finally {
      FxThread.onScreen(window::close).get(60, TimeUnit.SECONDS);
    }
  }
}
