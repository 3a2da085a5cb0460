package org.hearken.app.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A check that must pass before sound is played. It takes time, so it is asked until it knows. */
@FunctionalInterface
interface Probe {
  /** {@code refusal} says why no sound may follow. */
  record Verdict(@Nullable String refusal) {
    static final Verdict READY = new Verdict(null);
  }

  Optional<Verdict> poll();
}
