package org.hearken.app.monitor;

import java.io.IOException;
import java.util.Map;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.app.protocol.Assets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The simulated adult at rest on an emulated CC3200, which lives as long as it is listened to. */
final class SimulatedLink implements Amplifier {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatedLink.class);

  private final Cc3200Emulator emulator;
  private final Amplifier driver;

  SimulatedLink() throws IOException {
    Map<Integer, Double> ear = Map.of(1000, 15.0);
    emulator =
        Cc3200Emulator.builder(new SimulatedPatient(Audiogram.of(ear, ear), 1))
            .lockstep(true)
            .speed(1)
            .interference(new Interference(1, 50, 0, 0, 2))
            .start();
    driver =
        new Cc3200Driver(
            new Cc3200Address(Cc3200Emulator.HOST, emulator.port(), 0, Wiring.LOOPBACK, false),
            Assets.deviceProfile(),
            emulator.linkClock());
  }

  @Override
  public Capabilities capabilities() {
    return driver.capabilities();
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    driver.listen(sink);
  }

  @Override
  public LinkHealth health() {
    return driver.health();
  }

  @Override
  public void close() {
    driver.close();
    try {
      emulator.close();
    } catch (IOException e) {
      LOG.warn("The emulator did not close", e);
    }
  }
}
