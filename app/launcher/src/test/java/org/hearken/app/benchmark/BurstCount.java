package org.hearken.app.benchmark;

import java.util.concurrent.atomic.AtomicInteger;
import org.hearken.acquisition.AudioSource;

/** Counts the sounds in one ear that go out to the unit. The probe, in both, is no stimulus. */
final class BurstCount {
  private static final int PAUSE_FRAMES = 1600;

  private final AtomicInteger bursts = new AtomicInteger();
  private boolean left;
  private boolean right;
  private long silentFrames;

  AudioSource on(AudioSource source) {
    return stereo -> {
      long given = source.fill(stereo);
      for (int i = 0; i < stereo.length; i += 2) {
        hear(stereo[i] != 0, stereo[i + 1] != 0);
      }
      return given;
    };
  }

  int bursts() {
    return bursts.get();
  }

  private void hear(boolean inLeft, boolean inRight) {
    left |= inLeft;
    right |= inRight;
    silentFrames = inLeft || inRight ? 0 : silentFrames + 1;
    if (silentFrames == PAUSE_FRAMES) {
      bursts.addAndGet(left != right ? 1 : 0);
      left = false;
      right = false;
    }
  }
}
