package org.hearken.app.session;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a test, on the thread of its samples. If saving throws, the test has failed. */
interface TestObserver {
  /** {@code open} has the runs in progress, the one with the latest sweep last. */
  void changed(Phase phase, List<LiveRun> open, double seconds, @Nullable String problem);

  void save(LiveRun run, Instant startedAt);

  /** The recording is closed, and all its runs are saved. */
  void seal(String sha256);
}
