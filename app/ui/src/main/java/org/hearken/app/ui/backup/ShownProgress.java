package org.hearken.app.ui.backup;

import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import org.hearken.patients.backup.Progress;

/** Brings progress to the FX thread, but only when it has moved by a whole percent. */
final class ShownProgress implements Progress {
  private final DoubleProperty shown;
  private long percent = -1;

  ShownProgress(DoubleProperty shown) {
    this.shown = shown;
  }

  @Override
  public void reached(double fraction) {
    long now = Math.round(fraction * 100);
    if (now != percent) {
      percent = now;
      Platform.runLater(() -> shown.set(fraction));
    }
  }
}
