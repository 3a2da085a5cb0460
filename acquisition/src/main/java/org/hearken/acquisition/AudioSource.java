package org.hearken.acquisition;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** Where a device gets its audio. It must answer at once. */
@FunctionalInterface
public interface AudioSource {
  /** Fills the next frames, left first, and returns how many it has given in all. */
  long fill(short[] stereo);

  static AudioSource silence() {
    AtomicLong given = new AtomicLong();
    return stereo -> {
      Arrays.fill(stereo, (short) 0);
      return given.addAndGet(stereo.length / 2);
    };
  }
}
