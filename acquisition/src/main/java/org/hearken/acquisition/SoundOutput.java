package org.hearken.acquisition;

import java.io.IOException;
import java.util.Optional;

/** Where a sound that the amplifier cannot play goes: one unbroken stream. */
public interface SoundOutput extends AutoCloseable {
  int rateHz();

  void start(AudioSource audio) throws IOException;

  /** The frames played so far, as far as the PC can tell. A wireless loudspeaker is later still. */
  long position();

  /** Why the stream has broken, until it runs again. */
  Optional<String> problem();

  @Override
  void close();
}
