package org.hearken.acquisition.cc3200;

import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.link.LinkCounts;

/** What a CC3200 is, whichever clock drives it. */
abstract class Cc3200Device implements Device {
  final Cc3200Address address;
  final LinkCounts counts = new LinkCounts(Cc3200Wire.DATAGRAMS_PER_SECOND);
  private final DeviceProfile profile;

  Cc3200Device(Cc3200Address address, DeviceProfile profile) {
    this.address = address;
    this.profile = profile;
  }

  @Override
  public Capabilities capabilities() {
    // The electrodes' band is unpublished. The self-test measures it.
    return new Capabilities(
        true, Capabilities.Timing.LOOPBACK, true, 0, rateHz() / 2.0, profile.uvPerCount());
  }

  @Override
  public Montage montage() {
    return profile.montage(rateHz());
  }

  @Override
  public int rateHz() {
    return Cc3200Wire.RATE_HZ;
  }

  @Override
  public Wiring wiring() {
    return address.wiring();
  }

  @Override
  public int packetFrames() {
    return Cc3200Wire.DATAGRAM_FRAMES;
  }
}
