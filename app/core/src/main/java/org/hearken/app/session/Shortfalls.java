package org.hearken.app.session;

import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.stimulus.text.Messages;

/** Why an amplifier is for monitoring only, in the operator's words. */
public final class Shortfalls {
  private Shortfalls() {}

  /** Empty if it can run a session. */
  public static Optional<String> of(Capabilities able) {
    return able.shortfalls().stream()
        .map(one -> Messages.of("shortfall." + one, able.lowHz(), able.highHz(), able.stepUv()))
        .reduce((first, next) -> first + "; " + next);
  }
}
