package org.hearken.app.ui;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.stage.Stage;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.SaveChooser;
import org.testfx.api.FxToolkit;

/** The window on a clinic that has no sign-in. */
final class ClinicWindow {
  private ClinicWindow() {}

  static Window open(Path folder, SaveChooser chooser) throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    return FxThread.onScreen(
        () -> Window.openWithoutSignIn(new Stage(), folder, () -> Clinic.open(folder), chooser));
  }

  static void close(Window window) throws Exception {
    FxThread.onScreen(window::close).get(60, TimeUnit.SECONDS);
  }
}
