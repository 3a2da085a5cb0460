package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Pauses the run, or resumes it. It takes the keyboard when it becomes of use. */
public final class PauseButton extends Button {

  public PauseButton(RunViewModel run) {
    setId("pause-run");
    getStyleClass().add("pause");
    setMinWidth(USE_PREF_SIZE);
    FontIcon icon = new FontIcon(Feather.PAUSE);
    setGraphic(icon);
    setOnAction(event -> run.pauseOrResume());
    disableProperty().bind(run.canPauseOrResume.not());
    run.canPauseOrResume.addListener((unused, was, can) -> InitialFocus.give(this));
    run.paused.subscribe(
        paused -> {
          setText(Messages.of(paused ? "resume" : "pause"));
          icon.setIconCode(paused ? Feather.PLAY : Feather.PAUSE);
          getStyleClass().remove(Styles.ACCENT);
          if (paused) {
            getStyleClass().add(Styles.ACCENT);
          }
        });
  }
}
