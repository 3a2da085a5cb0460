package org.hearken.acquisition;

import java.io.IOException;

/** An amplifier that sends samples and takes audio, both on its own clock. */
public interface Device extends AutoCloseable {
  int rateHz();

  Wiring wiring();

  /** The frames in one packet, which is also the size of what a link can lose. */
  int packetFrames();

  /**
   * Starts both streams. The sink is called on one thread, which is not the one that sends audio.
   */
  void start(AudioSource audio, SampleSink sink) throws IOException;

  /** Reports how many frames had been sent after a sound by the time it came back. */
  void measuredDelay(long frames);

  LinkHealth health();

  /** Ends both streams, and returns once the sink has had its last call. */
  @Override
  void close();
}
