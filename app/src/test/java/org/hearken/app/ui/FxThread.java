package org.hearken.app.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.testfx.util.WaitForAsyncUtils;

/** Lets a test's thread ask the screen, and wait for it. */
public final class FxThread {
  private FxThread() {}

  public static <T> T onScreen(Callable<T> work) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
  }

  public static void until(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> onScreen(condition));
  }
}
