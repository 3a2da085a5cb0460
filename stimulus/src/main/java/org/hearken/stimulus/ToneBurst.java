package org.hearken.stimulus;

/** A tone with raised-cosine ramps, which keep its energy near its own frequency. */
public record ToneBurst(int hz, double rampMs, double plateauMs) {
  /** A converter's reconstruction filter takes the rest: 7 kHz of a 16 kHz stream's 8. */
  private static final double USABLE_SHARE_OF_RATE = 7.0 / 16;

  /** The customary burst: 10 ms up, 60 ms level, 10 ms down. */
  public static ToneBurst standard(int hz) {
    return new ToneBurst(hz, 10, 60);
  }

  public static int highestHz(int rateHz) {
    return (int) (rateHz * USABLE_SHARE_OF_RATE);
  }

  /** The samples, with full scale as 1. The level is that of the plateau. */
  public float[] render(int rateHz, DbFs level) {
    if (hz < 20 || hz > highestHz(rateHz)) {
      throw SoundRefusedException.of("frequency", hz, 20, highestHz(rateHz));
    }
    if (!(level.value() <= 0)) {
      throw SoundRefusedException.of("wouldClip", level.value());
    }
    double ramp = rampMs * rateHz / 1000;
    double amplitude = level.amplitude();
    float[] samples = new float[(int) Math.round((2 * rampMs + plateauMs) * rateHz / 1000)];
    for (int i = 0; i < samples.length; i++) {
      double rise = Math.min(1, Math.min(i, samples.length - i) / ramp);
      double envelope = 0.5 - 0.5 * Math.cos(Math.PI * rise);
      samples[i] = (float) (amplitude * envelope * Math.sin(2 * Math.PI * hz * i / rateHz));
    }
    return samples;
  }
}
