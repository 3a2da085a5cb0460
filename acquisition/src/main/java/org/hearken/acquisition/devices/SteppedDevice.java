package org.hearken.acquisition.devices;

import java.io.IOException;
import org.hearken.acquisition.Device;

/** A simulated device with no thread: time passes only when its user steps it. */
public interface SteppedDevice extends Device {
  /** Waits for one packet, hands it on and answers it. Throws if the device has gone. */
  void step() throws IOException;
}
