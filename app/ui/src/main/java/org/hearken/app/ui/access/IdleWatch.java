package org.hearken.app.ui.access;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;

/** Tells when no key or pointer has been used for a while, in any window or drop-down list. */
final class IdleWatch {
  private final InstantSource clock;
  private final Supplier<Duration> limit;
  private final Runnable idle;
  private final Timeline checking = new Timeline();
  private final EventHandler<InputEvent> filter = this::saw;
  private final ListChangeListener<Window> newWindows = change -> watchAll();
  private Instant lastUse;

  /** By the time of day, which unlike a timer runs on while the computer sleeps. */
  IdleWatch(InstantSource clock, Supplier<Duration> limit, Runnable idle) {
    this.clock = clock;
    this.limit = limit;
    this.idle = idle;
    lastUse = clock.instant();
    checking.getKeyFrames().add(new KeyFrame(javafx.util.Duration.seconds(1), tick -> check()));
    checking.setCycleCount(Animation.INDEFINITE);
  }

  void start() {
    lastUse = clock.instant();
    Window.getWindows().addListener(newWindows);
    watchAll();
    checking.play();
  }

  void stop() {
    checking.stop();
    Window.getWindows().removeListener(newWindows);
    Window.getWindows().forEach(window -> window.removeEventFilter(InputEvent.ANY, filter));
  }

  private void watchAll() {
    Window.getWindows().forEach(window -> window.addEventFilter(InputEvent.ANY, filter));
  }

  /** Not entries and exits: a screen that redraws under a resting pointer makes those. */
  private void saw(InputEvent event) {
    if (event instanceof KeyEvent
        || event instanceof ScrollEvent
        || event.getEventType().equals(MouseEvent.MOUSE_MOVED)
        || event.getEventType().equals(MouseEvent.MOUSE_DRAGGED)
        || event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
      // The key that wakes the computer comes too late to keep the window open.
      check();
      lastUse = clock.instant();
    }
  }

  private void check() {
    if (Duration.between(lastUse, clock.instant()).abs().compareTo(limit.get()) >= 0) {
      idle.run();
    }
  }
}
