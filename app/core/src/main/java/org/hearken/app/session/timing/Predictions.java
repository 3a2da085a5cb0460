package org.hearken.app.session.timing;

import java.util.HashMap;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;

/**
 * Counts, for each run, the onsets that came from the shared clock alone. Audio lost on its way to
 * the unit moves later sounds, and only the next sound that is seen can show that.
 */
@ApiStatus.Internal
public final class Predictions {
  private final Map<String, Integer> unconfirmed = new HashMap<>();
  private final Map<String, Integer> failed = new HashMap<>();

  void made(AwaitedStimuli.Awaited train) {
    unconfirmed.merge(train.label(), train.stimuli(), Integer::sum);
  }

  /** A sound has been seen, where the clock said or elsewhere. */
  void checked(boolean held) {
    if (!held) {
      unconfirmed.forEach((label, count) -> failed.merge(label, count, Integer::sum));
    }
    unconfirmed.clear();
  }

  public int unconfirmed(String label) {
    return unconfirmed.getOrDefault(label, 0);
  }

  public int failed(String label) {
    return failed.getOrDefault(label, 0);
  }
}
