package org.hearken.app.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.hearken.app.ui.StartupTrace;

/** The baseline of {@link StartupBenchmark}: a window of Hearken's size with one label in it. */
public final class BareWindow {
  private BareWindow() {}

  public static void main(String[] args) {
    Platform.startup(
        () -> {
          Stage stage = new Stage();
          stage.setScene(new Scene(new Label("Bare"), 1366, 730));
          stage.show();
          StartupTrace.whenDrawn(stage.getScene(), "Bare");
        });
  }
}
