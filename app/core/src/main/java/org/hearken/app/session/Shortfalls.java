package org.hearken.app.session;

import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.stimulus.text.Messages;

/** Why an amplifier is for monitoring only, in the operator's words. */
public final class Shortfalls {
  private Shortfalls() {}

  /** Empty if it can run a cortical session. */
  public static Optional<String> of(Capabilities able) {
    return of(able, Double.POSITIVE_INFINITY, Caep.ADULT);
  }

  /** Empty if, at this rate, it can run a session of the paradigm. */
  public static Optional<String> of(Capabilities able, double rateHz, Paradigm paradigm) {
    Paradigm.Band band = paradigm.needs().band();
    double highHz = Math.min(able.highHz(), rateHz / 2);
    String response = Caep.includes(paradigm) ? Messages.of("shortfall.cortical") : paradigm.name();
    return new Capabilities(
            able.stimulus(), able.onsets(), able.impedance(), able.lowHz(), highHz, able.stepUv())
        .shortfalls(band.lowHz(), band.highHz(), paradigm.needs().stepUv()).stream()
            .map(
                one ->
                    Messages.of(
                        "shortfall." + one,
                        able.lowHz(),
                        highHz,
                        able.stepUv(),
                        response,
                        band.lowHz(),
                        band.highHz()))
            .reduce((first, next) -> first + "; " + next);
  }
}
