package org.hearken.app.monitor;

import java.io.IOException;
import java.util.Optional;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.app.protocol.Assets;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.Shortfalls;
import org.hearken.stimulus.text.Messages;

/** An amplifier, with what its address tells about it. */
public record Source(Amplifier amplifier, Pace pace, boolean lossEstimated) {
  /** The address of a made-up wideband array. */
  public static final String SIMULATED_ARRAY = "simulated:array";

  /**
   * Throws {@link IllegalArgumentException} for a bad address.
   *
   * @param forFiles the pace if the address is a file's
   */
  public static Source of(String uri, Pace forFiles) throws IOException {
    if (uri.equals(SIMULATED_ARRAY)) {
      return new Source(new SimulatedArray(32, 30_000), Pace.LIVE, false);
    }
    if (uri.equals(DeviceChoice.SIMULATED.uri())) {
      return new Source(new SimulatedLink(), Pace.LIVE, true);
    }
    return new Source(
        Amplifiers.of(uri, Assets.deviceProfile()),
        isFile(uri) ? forFiles : Pace.LIVE,
        estimatesLoss(uri));
  }

  public static boolean isFile(String uri) {
    return Amplifiers.has(uri, DeviceProvider.Trait.FILE);
  }

  /** These links number no packets, so their losses are judged by the clock. */
  public static boolean estimatesLoss(String uri) {
    return Amplifiers.has(uri, DeviceProvider.Trait.ESTIMATED_LOSS);
  }

  public boolean simulated() {
    return amplifier instanceof SimulatedArray || amplifier instanceof SimulatedLink;
  }

  /** Why it cannot run a session; empty if it can. */
  public Optional<String> limitation() {
    return Shortfalls.of(amplifier.capabilities()).map(why -> Messages.of("monitoringOnly", why));
  }
}
