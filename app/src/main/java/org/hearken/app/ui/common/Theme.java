package org.hearken.app.ui.common;

import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;

/** Primer Light, and Hearken's own stylesheet over it. */
public final class Theme {
  private Theme() {}

  public static void applyTo(Scene scene) {
    // For the whole application, because a drop-down list has a scene of its own.
    Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(Theme.class.getResource("hearken.css")).toExternalForm());
  }
}
