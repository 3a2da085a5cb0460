package org.hearken.app.session;

import java.io.IOException;
import org.hearken.acquisition.SampleBlock;
import org.jspecify.annotations.Nullable;

/** One thing that a unit is doing. Every call comes on the thread of its samples. */
interface Activity {
  default void accept(SampleBlock block) throws IOException {}

  default void gap(long firstFrame, long frames) {}

  /** Moves on, and says whether there is more to do. */
  boolean tick() throws IOException;

  /** The sound has been stopped. The activity ends, after the samples that it still needs. */
  default void stop() {
    abort(null);
  }

  /** Ends now, keeping what it can, because of this problem or because the unit is closing. */
  void abort(@Nullable String problem);
}
