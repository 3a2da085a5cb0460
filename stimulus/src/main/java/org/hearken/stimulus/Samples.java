package org.hearken.stimulus;

import java.util.Arrays;

/** Arithmetic on one channel's samples, with full scale as 1. */
final class Samples {
  private Samples() {}

  static double power(double[] samples) {
    return Arrays.stream(samples).map(v -> v * v).average().orElse(0);
  }

  static double peak(double[] samples) {
    return Arrays.stream(samples).map(Math::abs).max().orElse(0);
  }

  /** Scaled to the power of a full-scale sine, which is 0 dBFS. */
  static double[] atFullScalePower(double[] samples) {
    double gain = Math.sqrt(0.5 / power(samples));
    return Arrays.stream(samples).map(v -> v * gain).toArray();
  }

  /** With a raised-cosine rise and fall of this many frames. */
  static double[] ramped(double[] samples, double frames) {
    double[] ramped = new double[samples.length];
    Arrays.setAll(
        ramped,
        i -> {
          double rise = Math.min(1, Math.min(i, samples.length - 1 - i) / frames);
          return samples[i] * (0.5 - 0.5 * Math.cos(Math.PI * rise));
        });
    return ramped;
  }

  /** Takes a sound from 0 dBFS to this level, or refuses it by name if it would clip. */
  static float[] atLevel(double[] samples, DbFs level, String name) {
    double gain = level.amplitude();
    double peak = gain * peak(samples);
    if (!(peak <= 1)) {
      throw SoundRefusedException.of("soundWouldClip", name, 20 * Math.log10(peak));
    }
    float[] scaled = new float[samples.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (float) (gain * samples[i]);
    }
    return scaled;
  }
}
