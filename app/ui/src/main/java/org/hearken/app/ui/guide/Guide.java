package org.hearken.app.ui.guide;

import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Opens the guide on F1, over the right of the window. It disables nothing and takes no key but F1,
 * and it ends above a bar that holds a stop button, so the sound can be stopped while reading.
 */
public final class Guide {
  private static final String STOP_BARS = ".stop-bar";
  private static final double WIDTH = 570;
  private static final double GAP = 6;

  private final StackPane holder;
  private final Runnable place = this::place;
  private @Nullable GuideView view;
  private @Nullable Node focusedBefore;

  /** The guide goes into the holder, and gives way to a sheet in the layers or to the lock. */
  public Guide(StackPane holder, Pane layers) {
    this.holder = holder;
    layers.getChildren().addListener((InvalidationListener) changed -> close());
    layers.visibleProperty().addListener(changed -> close());
  }

  public void listenTo(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.F1) {
            toggle();
            key.consume();
          } else if (key.getCode() == KeyCode.ESCAPE) {
            close();
          }
        });
  }

  public void toggle() {
    if (view != null) {
      close();
      return;
    }
    Scene scene = holder.getScene();
    focusedBefore = scene.getFocusOwner();
    GuideView opened = new GuideView(Topic.of(scene), this::close);
    view = opened;
    opened.setManaged(false);
    holder.getChildren().add(opened);
    place();
    // A stop bar can appear or move while the guide is open.
    scene.addPostLayoutPulseListener(place);
    opened.requestFocus();
  }

  private void close() {
    if (view == null) {
      return;
    }
    boolean hadKeyboard = view.isFocusWithin();
    holder.getScene().removePostLayoutPulseListener(place);
    holder.getChildren().remove(view);
    view = null;
    if (hadKeyboard && focusedBefore != null) {
      focusedBefore.requestFocus();
    }
  }

  private void place() {
    double bottom =
        holder.lookupAll(STOP_BARS).stream()
            .mapToDouble(bar -> holder.sceneToLocal(bar.localToScene(0, 0)).getY())
            .min()
            .orElse(holder.getHeight());
    if (view != null) {
      view.resizeRelocate(holder.getWidth() - WIDTH - GAP, GAP, WIDTH, bottom - 2 * GAP);
      view.layout();
    }
  }
}
