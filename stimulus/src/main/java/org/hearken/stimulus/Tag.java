package org.hearken.stimulus;

import java.util.SplittableRandom;

/** A random code that names one stimulus on a marker channel, and matches no other's. */
public final class Tag {
  /** Plain to see on any input, yet faint if a wrong switch sends it to the ground electrode. */
  private static final DbFs LEVEL = new DbFs(-50);

  private static final int LEAST_FRAMES = 1024;

  /** Each bit lasts this long, so that the code passes a converter's low-pass filter. */
  private static final int BIT_FRAMES = 4;

  private Tag() {}

  /** As long as the sound, so that a packet lost from any part of it shows. */
  public static float[] render(int serial, int soundFrames) {
    SplittableRandom code = new SplittableRandom(serial);
    float[] tag = new float[Math.max(LEAST_FRAMES, soundFrames)];
    float bit = 0;
    for (int i = 0; i < tag.length; i++) {
      bit =
          i % BIT_FRAMES > 0
              ? bit
              : (float) (code.nextBoolean() ? LEVEL.amplitude() : -LEVEL.amplitude());
      tag[i] = bit;
    }
    return tag;
  }
}
