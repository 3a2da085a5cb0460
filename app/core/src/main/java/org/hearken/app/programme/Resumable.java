package org.hearken.app.programme;

import org.jetbrains.annotations.ApiStatus;

/** A programme that can go on from where it was stopped, with the same runs. */
@ApiStatus.Internal
public interface Resumable extends Programme {
  /**
   * Undoes {@link #stop}. Its open runs keep their numbers, and must be given back their sweeps.
   */
  void resume();

  /** Whether it has work left, or would have if it were resumed. */
  boolean unfinished();
}
