package org.hearken.acquisition;

import java.io.IOException;

/** An amplifier that can run a session: it plays sound, and its second channel times it. */
public interface Device extends Amplifier {
  int rateHz();

  /** The sound's rate. Where it differs from the samples', the two have separate clocks. */
  default int audioRateHz() {
    return rateHz();
  }

  /** The two channels of a session: the EEG, and the one that shows the sound. */
  Montage montage();

  Wiring wiring();

  /** The frames in one packet, which is also the size of what a link can lose. */
  int packetFrames();

  /**
   * Starts both streams. The sink is called on one thread, which is not the one that sends audio.
   */
  void start(AudioSource audio, SampleSink sink) throws IOException;

  /** Reports how many frames had been sent after a sound by the time it came back. */
  void measuredDelay(long frames);
}
