package org.hearken.app.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;

/** Works the window with keys alone, and fails wherever it cannot see which control has them. */
record Keyboard(Operator operator) {
  private static final int MOST_TABS = 40;
  private static final PseudoClass FOCUSED = PseudoClass.getPseudoClass("focused");

  /** Presses a key once the keyboard has come to this control by itself. */
  void pressOn(String id, KeyCode key) {
    awaitOn(id);
    operator.type(key);
  }

  void writeOn(String id, String text) {
    awaitOn(id);
    operator.write(text, 0);
  }

  void tabTo(String id) {
    travel(id, KeyCode.TAB);
  }

  void tabBackTo(String id) {
    travel(id, KeyCode.SHIFT, KeyCode.TAB);
  }

  private void awaitOn(String id) {
    operator.ready(id);
    operator.until(() -> operator.focusIsOn(id));
    seeFocus();
  }

  private void travel(String id, KeyCode... keys) {
    operator.ready(id);
    for (int tabs = 0; !Operator.onScreen(() -> operator.focusIsOn(id)); tabs++) {
      assertThat(tabs).as("Tabs to reach %s", id).isLessThan(MOST_TABS);
      operator.push(keys);
      seeFocus();
    }
  }

  /** Draws the control with and without the keyboard. A caret alone is too few pixels to pass. */
  private void seeFocus() {
    operator.interact(
        () -> {
          Node control = operator.scene().getFocusOwner();
          Bounds box = control.getBoundsInParent();
          SnapshotParameters around = new SnapshotParameters();
          around.setViewport(
              new Rectangle2D(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
          WritableImage with = control.snapshot(around, null);
          control.pseudoClassStateChanged(FOCUSED, false);
          WritableImage without = control.snapshot(around, null);
          control.pseudoClassStateChanged(FOCUSED, control.isFocused());
          assertThat(pixelsChanged(with, without))
              .as("the mark of focus on %s", control)
              .isGreaterThan(50);
        });
  }

  private static int pixelsChanged(WritableImage one, WritableImage other) {
    int changed = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        Color a = one.getPixelReader().getColor(x, y);
        Color b = other.getPixelReader().getColor(x, y);
        changed += Math.abs(a.grayscale().getRed() - b.grayscale().getRed()) > 0.2 ? 1 : 0;
      }
    }
    return changed;
  }
}
