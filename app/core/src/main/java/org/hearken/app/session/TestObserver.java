package org.hearken.app.session;

import java.io.IOException;
import java.util.List;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.recording.EarlierPart;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** Follows a test, on the thread of its samples, which it must never keep waiting. */
interface TestObserver {
  /** {@code open} has the runs in progress, the one with the latest sweep last. */
  void changed(Phase phase, List<LiveRun> open, double seconds, @Nullable String problem);

  /** A run is about to get its first stimulus. */
  default void began(String label, Stimulus stimulus) throws IOException {}

  /** What is spoiling the signal now, which is usually nothing. */
  default void interference(List<Finding> findings) {}

  void save(String label, LiveRun run);

  /** The run that has just been saved is undecided, and a later test could carry it on. */
  default void undecided(int trial, EarlierPart part) {}

  /** The recording is closed, and all its runs are saved. */
  default void seal() {}

  /** Whether what it was given could not be kept, which ends the test. */
  default boolean failed() {
    return false;
  }
}
