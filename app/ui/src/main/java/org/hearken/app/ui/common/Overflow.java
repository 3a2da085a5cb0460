package org.hearken.app.ui.common;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.layout.StackPane;
import org.jetbrains.annotations.ApiStatus;

/**
 * Gives a screen all the room there is, and scrolls only when that is less than the screen needs.
 * JavaFX would otherwise draw the excess over its neighbours, the stop button among them.
 */
@ApiStatus.Internal
public final class Overflow extends ScrollPane {
  private final StackPane holder =
      new StackPane() {
        /** A scroll pane asks without a width, which would count wrapped text as one line. */
        @Override
        protected double computeMinHeight(double width) {
          return super.computeMinHeight(
              width < 0 ? Math.max(Overflow.this.getWidth(), minWidth(-1)) : width);
        }
      };

  public Overflow() {
    getStyleClass().add("overflow");
    setFitToWidth(true);
    setFitToHeight(true);
    setMinSize(0, 0);
    setContent(holder);
    // At once, so that a screen is in the scene as soon as it is shown.
    setSkin(new ScrollPaneSkin(this));
    widthProperty().subscribe(holder::requestLayout);
  }

  public void show(Node screen) {
    if (!holder.getChildren().contains(screen)) {
      holder.getChildren().setAll(screen);
      setHvalue(0);
      setVvalue(0);
    }
  }

  /** A click on the background must not take the keyboard from Pause. */
  @Override
  public void requestFocus() {}
}
