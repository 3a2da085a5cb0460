package org.hearken.app.session.timing;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A check that must pass before sound is played. It takes time, so it is asked until it knows. */
@FunctionalInterface
@ApiStatus.Internal
public interface Probe {
  /** {@code refusal} says why no sound may follow. */
  record Verdict(@Nullable String refusal) {
    public static final Verdict READY = new Verdict(null);
  }

  Optional<Verdict> poll();
}
