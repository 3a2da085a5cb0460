package org.hearken.app.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Lets a test's thread ask the screen, and wait for it. */
public final class FxThread {
  private FxThread() {}

  public static <T> T onScreen(Callable<T> work) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
  }

  /** Waits until what the query finds has been laid out. */
  public static Node shown(String query) throws TimeoutException {
    FxRobot robot = new ScreenRobot();
    until(
        () ->
            robot
                .lookup(query)
                .tryQuery()
                .filter(node -> node.getLayoutBounds().getWidth() > 0)
                .isPresent());
    return robot.lookup(query).query();
  }

  public static void until(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> onScreen(condition));
  }
}
