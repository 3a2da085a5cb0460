package org.hearken.app.ui.session.parts;

import javafx.application.Platform;
import javafx.scene.Node;

/** Puts the keyboard on a step's main control, so that Space or Enter goes on. */
public final class InitialFocus {
  private InitialFocus() {}

  public static void whenShown(Node control) {
    control.sceneProperty().addListener((unused, old, scene) -> give(control));
  }

  /** Waits for the event in hand to end: until then the control may still be disabled. */
  public static void give(Node control) {
    Platform.runLater(control::requestFocus);
  }
}
