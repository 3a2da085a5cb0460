package org.hearken.app.ui;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.Scene;

/** With {@code -Dhearken.trace=true}, prints when a screen has been drawn, for timing a start. */
public final class StartupTrace {
  private static final boolean ON = Boolean.getBoolean("hearken.trace");

  private StartupTrace() {}

  /** A pulse waits for the frame before it, so the second one means that the screen is drawn. */
  public static void whenDrawn(Scene scene, String screen) {
    if (ON) {
      AtomicInteger pulses = new AtomicInteger();
      scene.addPostLayoutPulseListener(
          () -> {
            int pulse = pulses.incrementAndGet();
            if (pulse == 1) {
              Platform.runLater(Platform::requestNextPulse);
            } else if (pulse == 2) {
              System.out.println("drawn " + screen);
            }
          });
      Platform.requestNextPulse();
    }
  }
}
