package org.hearken.app.ui.session;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.session.recording.PauseButton;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The link's health, the time and the stop button: in view for as long as a unit is connected. */
final class SessionFooter extends HBox {

  SessionFooter(SessionViewModel model, SessionViewModel.Connected unit) {
    getStyleClass().addAll("session-footer", "stop-bar");
    // Where the bar is too short for everything, its left end is lost and never the stop button.
    setMinWidth(0);
    setViewOrder(-1);
    Label elapsed = new Label("", new FontIcon(Feather.CLOCK));
    elapsed.setId("elapsed");
    elapsed.setMinWidth(USE_PREF_SIZE);
    elapsed.textProperty().bind(model.elapsed);
    elapsed.accessibleTextProperty().bind(model.elapsed.map(time -> Messages.of("elapsed", time)));
    getChildren().addAll(new LinkIndicator(model.link), elapsed, Controls.spacer());
    unit.session()
        .booth()
        .simulated()
        .ifPresent(simulated -> getChildren().add(new DemoControls(simulated)));
    Button pause = new PauseButton(unit.run());
    pause.visibleProperty().bind(model.step.isEqualTo(Step.RECORD));
    getChildren().addAll(pause, stopButton(model));
  }

  private static Button stopButton(SessionViewModel model) {
    Button stop =
        Controls.button("stop-sound", Messages.of("stop"), Feather.VOLUME_X, model::stopSound);
    stop.setGraphic(Controls.label(Messages.of("stop.key"), "key-cap"));
    stop.setContentDisplay(ContentDisplay.RIGHT);
    stop.setAccessibleText(Messages.of("stop.accessible"));
    stop.getStyleClass().addAll(Styles.DANGER, "stop-sound");
    return stop;
  }
}
