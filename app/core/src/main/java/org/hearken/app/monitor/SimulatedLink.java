package org.hearken.app.monitor;

import java.io.IOException;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.app.protocol.Assets;
import org.hearken.app.session.SimulatedUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The demo's unit with its adult at rest, which lives as long as it is listened to. */
final class SimulatedLink implements Amplifier {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatedLink.class);

  private final SimulatedUnit unit = new SimulatedUnit(1);
  private final Amplifier driver = unit.driver(Assets.deviceProfile());

  SimulatedLink() throws IOException {}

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
      unit.emulator().close();
    } catch (IOException e) {
      LOG.warn("The emulator did not close", e);
    }
  }
}
