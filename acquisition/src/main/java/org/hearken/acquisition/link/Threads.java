package org.hearken.acquisition.link;

import org.jspecify.annotations.Nullable;

/** A driver's threads, none of which may keep the program from ending. */
public final class Threads {
  private Threads() {}

  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for its end, unless it is the caller or was never made. */
  public static void await(@Nullable Thread thread) {
    try {
      if (thread != null && !thread.equals(Thread.currentThread())) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
