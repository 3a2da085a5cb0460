package org.hearken.app.ui.session.recording;

import javafx.css.PseudoClass;
import javafx.scene.layout.Region;

/** Residual noise as a bar that shrinks towards a mark at its limit. */
final class NoiseGauge extends Region {
  /** The bar is full at this many times the limit. */
  private static final double FULL_SHARE = 4;

  private final Region bar = new Region();
  private final Region limit = new Region();
  private double share;

  NoiseGauge() {
    getStyleClass().add("noise-gauge");
    bar.getStyleClass().add("bar");
    limit.getStyleClass().add("limit");
    getChildren().addAll(bar, limit);
  }

  void show(double shareOfLimit) {
    share = shareOfLimit;
    pseudoClassStateChanged(PseudoClass.getPseudoClass("met"), share <= 1);
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    bar.resizeRelocate(0, 0, getWidth() * Math.min(1, share / FULL_SHARE), getHeight());
    limit.resizeRelocate(Math.round(getWidth() / FULL_SHARE) - 1.0, -3, 2, getHeight() + 6);
  }
}
