package org.hearken.app.ui.common;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * A dialog drawn inside the window, so that the window's Esc key still stops the sound. What lies
 * under it is disabled, which keeps the keyboard inside it. It goes into the StackPane whose id is
 * {@link #LAYERS}, or else the scene's root.
 */
public final class Sheet {
  public static final String LAYERS = "layers";

  private final StackPane root;
  private final StackPane scrim;
  private final @Nullable Node focusedBefore;

  private Sheet(Scene scene, Region content) {
    root = (StackPane) Objects.requireNonNullElse(scene.lookup("#" + LAYERS), scene.getRoot());
    focusedBefore = scene.getFocusOwner();
    content.getStyleClass().add("dialog-sheet");
    content.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    scrim = new StackPane(content);
    scrim.getStyleClass().add("scrim");
  }

  /** Covers the window that {@code owner} is in. */
  public static Sheet show(Node owner, Region content, Node firstFocus) {
    Sheet sheet = new Sheet(owner.getScene(), content);
    sheet.root.getChildren().add(sheet.scrim);
    sheet.enableTopOnly();
    if (firstFocus.getScene() == null) {
      // What a scroll pane holds joins the scene, and can take the focus, only once it has a skin.
      sheet.scrim.applyCss();
    }
    firstFocus.requestFocus();
    return sheet;
  }

  public void onEscape(Runnable action) {
    scrim.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            action.run();
          }
        });
  }

  /** The button closes the sheet, and so does Esc while the button is enabled. */
  public void cancelWith(Button button) {
    button.setOnAction(event -> close());
    onEscape(button::fire);
  }

  public void close() {
    root.getChildren().remove(scrim);
    enableTopOnly();
    if (focusedBefore != null) {
      focusedBefore.requestFocus();
    }
  }

  private void enableTopOnly() {
    List<Node> layers = root.getChildren();
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).setDisable(i < layers.size() - 1);
    }
  }
}
