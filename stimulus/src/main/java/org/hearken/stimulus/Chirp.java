package org.hearken.stimulus;

/** A short rising sweep. Unlike a tone it matches itself at only one delay, so it fixes a time. */
public final class Chirp {
  private static final double SECONDS = 0.064;
  private static final double RAMP_SECONDS = 0.005;
  private static final double FROM_HZ = 500;
  private static final double TO_HZ = 4000;

  private Chirp() {}

  public static float[] render(int rateHz, DbFs level) {
    float[] samples = new float[(int) (SECONDS * rateHz)];
    for (int i = 0; i < samples.length; i++) {
      double t = (double) i / rateHz;
      double rise = Math.min(1, Math.min(t, SECONDS - t) / RAMP_SECONDS);
      double cycles = FROM_HZ * t + (TO_HZ - FROM_HZ) * t * t / (2 * SECONDS);
      samples[i] = (float) (level.amplitude() * rise * Math.sin(2 * Math.PI * cycles));
    }
    return samples;
  }
}
