package org.hearken.app.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;

/** Primer, light or dark, and Hearken's own stylesheets over it. */
public final class Theme {
  private Theme() {}

  /** Leaves the application light or dark as it is. */
  public static void applyTo(Scene scene) {
    if (Application.getUserAgentStylesheet() == null) {
      setDark(scene, false);
    }
    scene.getStylesheets().add(0, stylesheet("hearken.css"));
  }

  public static void setDark(Scene scene, boolean dark) {
    // For the whole application, because a drop-down list has a scene of its own.
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    scene.getStylesheets().remove(stylesheet("dark.css"));
    if (dark) {
      scene.getStylesheets().add(stylesheet("dark.css"));
    }
  }

  private static String stylesheet(String name) {
    return Objects.requireNonNull(Theme.class.getResource(name)).toExternalForm();
  }
}
