package org.hearken.app.ui;

import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Sees Esc before any control does, in every window: an open drop-down list is one of its own. */
final class EscapeKey {
  private final EventHandler<KeyEvent> filter;
  private final ListChangeListener<Window> newWindows = change -> watchAll();

  EscapeKey(Runnable pressed) {
    filter =
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            pressed.run();
          }
        };
  }

  void watch() {
    Window.getWindows().addListener(newWindows);
    watchAll();
  }

  void stopWatching() {
    Window.getWindows().removeListener(newWindows);
    Window.getWindows().forEach(window -> window.removeEventFilter(KeyEvent.KEY_PRESSED, filter));
  }

  /** Adding the same filter twice has no effect. */
  private void watchAll() {
    Window.getWindows().forEach(window -> window.addEventFilter(KeyEvent.KEY_PRESSED, filter));
  }
}
