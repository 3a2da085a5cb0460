package org.hearken.app.cli.emulate;

import org.hearken.acquisition.simulation.Fitting;
import org.hearken.app.cli.terminal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an emulator's simulated patient has on, as a mixin. */
final class FittingOptions {
  enum Side {
    RIGHT,
    LEFT
  }

  @Option(
      names = "--transducer",
      paramLabel = "KIND",
      description = "insert (default), supra_aural, circumaural, bone or sound_field.")
  private Fitting.Route route = Fitting.Route.INSERT;

  @Option(names = "--aided", description = "Hearing aids are in, with a gain of half the loss.")
  private boolean aided;

  @Option(names = "--blocked", paramLabel = "EAR", description = "Block the right or the left ear.")
  private @Nullable Side blocked;

  boolean given() {
    return route != Fitting.Route.INSERT || aided || blocked != null;
  }

  Fitting fitting() {
    if ((aided || blocked != null) && route != Fitting.Route.SOUND_FIELD) {
      throw new BadInputException("--aided and --blocked need --transducer sound_field");
    }
    return new Fitting(route, blocked != Side.RIGHT, blocked != Side.LEFT, aided);
  }
}
