package org.hearken.app.session;

import org.hearken.analysis.RunResult;
import org.jspecify.annotations.Nullable;

/** Follows a run, on the thread of its samples. */
interface RunObserver {
  void changed(Phase phase, RunResult result, double seconds, @Nullable String problem);

  /** Keeps a result whose recording is closed. If this throws, the run has failed. */
  void save(RunResult result, String sha256);
}
