package org.hearken.acquisition.mica2;

import java.io.IOException;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;

/** Motes behind a base station. The stream begins once it is known which motes there are. */
public final class Mica2Driver implements Amplifier {

  private final Mica2Address address;
  private final LinkCounts counts = new LinkCounts(MotePacket.PER_SECOND);
  private @Nullable Thread thread;
  private volatile int motes = 1;
  private volatile boolean closed;

  public Mica2Driver(Mica2Address address) {
    this.address = address;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        false,
        Capabilities.Timing.NONE,
        false,
        0,
        address.rateHz() / 2.0,
        MoteNetwork.FULL_SCALE_UV / MotePacket.ZERO);
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    MoteNetwork network = new MoteNetwork(address, sink, counts);
    BaseStation station =
        new BaseStation(
            address.port(), counts, packet -> network.accept(packet, System.nanoTime()));
    thread = Threads.start("mica2-samples", () -> deliver(station, network));
  }

  @Override
  public LinkHealth health() {
    return counts.health(counts.quiet(), motes * MotePacket.PER_SECOND);
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private void deliver(BaseStation station, MoteNetwork network) {
    try (station) {
      while (!closed) {
        station.poll();
        network.pass(System.nanoTime());
        motes = network.motes();
      }
      network.finish();
    }
  }
}
